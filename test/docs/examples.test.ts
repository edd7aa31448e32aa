import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, test } from 'vitest';
import { findExamples, toModule } from '../../scripts/doc-examples.ts';
import { ROOT } from '../../scripts/entries.ts';

// Inside the project, so that the examples' imports resolve.
mkdirSync(join(ROOT, '.examples'), { recursive: true });
const modules = mkdtempSync(join(ROOT, '.examples', 'run-'));
afterAll(() => rmSync(modules, { recursive: true }));

test.for(findExamples().map((example, index) => [example.place, example, index]))(
  '%s',
  async ([, example, index]) => {
    const file = join(modules, `${index}.js`);
    writeFileSync(file, toModule(example));
    const scratch = mkdtempSync(join(tmpdir(), 'iterloom-example-'));
    process.chdir(scratch);
    try {
      await import(file);
    } finally {
      process.chdir(ROOT);
      rmSync(scratch, { recursive: true });
    }
  },
);
