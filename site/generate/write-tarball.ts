import { execSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST, ROOT } from '../../scripts/entries.ts';
import { PUBLIC } from './folders.ts';

export const TARBALL = `iterloom-${MANIFEST.version}.tgz`;

/** Packs the library among the site's files, so that npm can install it from the site. */
export function writeTarball(): void {
  execSync('npm pack --loglevel error', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  renameSync(join(ROOT, TARBALL), join(PUBLIC, TARBALL));
}
