import { spawnSync } from 'node:child_process';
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

/** The messages of the process warnings that `work` gives. */
export async function warningsOf(work) {
  const printers = process.listeners('warning');
  const messages = [];
  process.removeAllListeners('warning').on('warning', ({ message }) => messages.push(message));
  try {
    await work();
    await new Promise((resolve) => setImmediate(resolve));
    return messages;
  } finally {
    process.removeAllListeners('warning');
    for (const printer of printers) process.on('warning', printer);
  }
}

/** The command that runs another as a container does, with process ids and mounts of its own. */
export const CONTAINER = ['unshare', '-Urpfnm', '--mount-proc', '--kill-child'];

/** Whether this system lets us make such namespaces. */
export const hasContainers = () =>
  spawnSync(CONTAINER[0], [...CONTAINER.slice(1), 'true']).status === 0;
