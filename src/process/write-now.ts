import { writeSync } from 'node:fs';
import { inspect } from 'node:util';
import { blockFor } from '../engine/timer.ts';

const STDERR = 2;
/** How long to wait for the reader of a full pipe. */
const PATIENCE_MS = 5000;

/** Writes all of a text before returning, where a stream would lose its end to `process.exit`. */
export function writeNow(fd: number, text: string): void {
  const bytes = Buffer.from(text);
  const deadline = performance.now() + PATIENCE_MS;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      const isFull = (error as NodeJS.ErrnoException).code === 'EAGAIN';
      if (!isFull || performance.now() > deadline) throw error;
      blockFor(2);
    }
  }
}

/** Gives `fallback` if `work` throws, as getters and custom inspectors of a thrown value may. */
export function orElse<T>(fallback: T, work: () => T): T {
  try {
    return work();
  } catch {
    return fallback;
  }
}

/** Prints to standard error, and never throws. */
export function printError(heading: string, error: unknown): void {
  const text = orElse('[a value that cannot be printed]', () => inspect(error, { depth: 5 }));
  orElse(undefined, () => writeNow(STDERR, `${heading} ${text}\n`));
}
