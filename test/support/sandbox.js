import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach } from 'vitest';

/**
 * Gives each test of a file an empty directory. `at(name)` is a path in it, and `at(name, content)`
 * also writes that file.
 */
export function sandbox() {
  let root;
  beforeEach(() => {
    root = realpathSync(mkdtempSync(join(tmpdir(), 'iterloom-test-')));
  });
  afterEach(() => rmSync(root, { recursive: true, force: true }));
  return (name = '', content) => {
    const path = join(root, name);
    if (content !== undefined) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    return path;
  };
}
