import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

/** One of the package's entry points. */
export interface Entry {
  /** What users import, such as `iterloom/fs`. */
  name: string;
  source: string;
  types: string;
}

interface Manifest {
  exports: Record<string, string | { types: string }>;
}

const { exports } = JSON.parse(readFileSync(resolve(ROOT, 'package.json'), 'utf8')) as Manifest;

export const ENTRIES: Entry[] = Object.entries(exports).flatMap(([path, target]) =>
  typeof target === 'string'
    ? []
    : {
        name: `iterloom${path.slice(1)}`,
        source: resolve(ROOT, target.types.replace('dist', 'src').replace('.d.ts', '.ts')),
        types: resolve(ROOT, target.types),
      },
);
