import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setStrict } from 'iterloom';
import { test } from 'vitest';
import { findExamples, toModule } from '../../scripts/doc-examples.ts';
import { ROOT } from '../../scripts/entries.ts';
import { projectFolder } from '../support/project-folder.js';

const modules = projectFolder('strict-');

/** The statements by which examples show what happens to a spent chain. Strict mode refuses them. */
const DELIBERATE_MISTAKES = [
  '[...take(numbers, 2)]; // => []',
  'once.sum() / once.ilen();',
  'close(letters);',
];

const correct = findExamples().filter(
  ({ code }) => !DELIBERATE_MISTAKES.some((mistake) => code.includes(mistake)),
);

test.for(correct.map((example, index) => [example.place, example, index]))(
  '%s runs in strict mode',
  async ([, example, index]) => {
    const file = join(modules, `${index}.js`);
    writeFileSync(file, toModule(example));
    const scratch = mkdtempSync(join(tmpdir(), 'iterloom-example-'));
    process.chdir(scratch);
    setStrict(true);
    try {
      await import(file);
    } finally {
      setStrict(false);
      process.chdir(ROOT);
      rmSync(scratch, { recursive: true });
    }
  },
);
