export { decodeLines } from '../text/index.ts';
