import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/entries.ts';

/** The text of a file of the repository, however Git checked out its line ends. */
export const readSource = (file: string): string =>
  readFileSync(join(ROOT, file), 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
