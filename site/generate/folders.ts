import { join } from 'node:path';
import { ROOT } from '../../scripts/entries.ts';

export const SITE = join(ROOT, 'site');
/** The generated Markdown that VitePress reads. */
export const PAGES = join(SITE, '.pages');
/** Files that are served as they are. */
export const PUBLIC = join(PAGES, 'public');
/** What the generator hands to VitePress's configuration. */
export const SETTINGS = join(PAGES, 'settings.json');
export const OUTPUT = join(SITE, 'dist');
