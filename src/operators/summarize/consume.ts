import { open } from '../../engine/open.ts';
import { BorrowCursor } from '../../engine/shapes/borrow-cursor.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import { visit } from '../../engine/steps/terminal.ts';
import { isIterator } from '../../engine/sync-sources.ts';
import type { Source, Value } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';
import { strictChecks } from '../../errors/strict-checks.ts';

const nothing = (): void => undefined;

/**
 * Reads all the items and keeps none, for the sake of a pipeline's effects. With `n`, it reads that
 * many and leaves an iterator open.
 *
 * Memory: O(1).
 *
 * @tasks drain, run for side effects, exhaust
 *
 * @example
 * ```ts
 * import { consume } from 'iterloom';
 *
 * const letters = 'abcd'[Symbol.iterator]();
 * consume(letters, 3);
 * [...letters]; // => ['d']
 * ```
 */
export function consume<S extends Source>(source: S, n?: number): Value<S, void> {
  const input = open('consume', source);
  if (n === undefined) return visit(input, nothing, nothing);
  checkLimit('consume', 'n', n);
  strictChecks?.lend(source);
  // An iterator that was opened here is out of the caller's reach, so it is still closed.
  return visit(
    through(isIterator(source) ? new BorrowCursor(input) : input, new TakeStep(n)),
    nothing,
    nothing,
  );
}
