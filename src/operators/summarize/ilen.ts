import { open } from '../../engine/open.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Source, Value } from '../../engine/types.ts';

class CountTerminal implements Terminal<unknown, number> {
  private count = 0;

  step(): void {
    this.count++;
  }

  result(): number {
    return this.count;
  }
}

/**
 * Counts the items by reading them all.
 *
 * Memory: O(1).
 *
 * @tasks number of items, length, size, count items, how many
 *
 * @example
 * ```ts
 * import { ilen } from 'iterloom';
 *
 * ilen('a😀'); // => 2
 * ```
 */
export function ilen<S extends Source>(source: S): Value<S, number> {
  return finish(open('ilen', source), new CountTerminal());
}
