// The package's entry points, as package.json names them. Plain JavaScript, for the build's sake.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(fileURLToPath(import.meta.url), '../..');

/**
 * @typedef {object} Manifest
 * @property {string} version
 * @property {string[]} files
 * @property {Record<string, unknown>} exports
 * @property {Record<string, string>} dependencies
 * @property {Record<string, string>} peerDependencies
 */

/** @type {Manifest} */
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/**
 * @typedef {object} Entry
 * @property {string} name What users import, such as `iterloom/fs`.
 * @property {string} stem Its path in `src` and in `dist`, without an extension: `fs/index`.
 * @property {string} source
 * @property {string} types
 */

/** @type {Entry[]} */
export const ENTRIES = Object.keys(MANIFEST.exports)
  .filter((path) => path !== './package.json')
  .map((path) => {
    const stem = `${path}/index`.slice('./'.length);
    return {
      name: `iterloom${path.slice(1)}`,
      stem,
      source: join(ROOT, `src/${stem}.ts`),
      types: join(ROOT, `dist/cjs/${stem}.d.ts`),
    };
  });
