import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../../scripts/entries.ts';

/** A folder for the tests of one file. It is inside the project, so that imports there resolve. */
export function projectFolder(prefix) {
  const parent = join(ROOT, '.examples');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, prefix));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
