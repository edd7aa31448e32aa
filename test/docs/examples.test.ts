import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'vitest';
import { findExamples, toModule } from '../../scripts/doc-examples.ts';
import { ROOT } from '../../scripts/entries.ts';
import { projectFolder } from '../support/project-folder.js';

const modules = projectFolder('run-');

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
