export { ENTRIES, type Entry, MANIFEST, ROOT } from './manifest.js';
