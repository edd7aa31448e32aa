import type { Cursor } from '../../engine/cursor.ts';
import { openAll } from '../../engine/open-many.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Combined, Source, Value } from '../../engine/types.ts';
import { operand } from './numbers.ts';
import { SumTerminal } from './sum.ts';

export function sumOf<T>(name: string, source: Cursor<T>, term: (item: T) => number): unknown {
  return finish(through(source, new MapStep(term)), new SumTerminal(name));
}

/** @fusible */
function productOf(row: unknown[]): number {
  return operand('dotProduct', row[0]) * operand('dotProduct', row[1], row[0]);
}

/**
 * The `sum` of the products of the items of `a` and `b` at the same positions.
 *
 * Memory: O(1).
 *
 * @throws UnequalIterablesError if one ends before the other.
 * @throws TypeError unless the items are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { dotProduct } from 'iterloom';
 *
 * dotProduct([1, 2], [30, 40]); // => 110
 * dotProduct([1, 2], [30]); // throws UnequalIterablesError
 * ```
 */
export function dotProduct<S extends Source<number>, B extends Source<number>>(
  a: S,
  b: B,
): Value<Combined<[S, B]>, number>;
export function dotProduct<S extends Source<bigint>, B extends Source<bigint>>(
  a: S,
  b: B,
): Value<Combined<[S, B]>, bigint>;
export function dotProduct(a: Source, b: Source): unknown {
  const name = 'dotProduct';
  const pairs = zipCursor<unknown[]>(name, openAll(name, [a, b]), true);
  return sumOf(name, pairs, productOf);
}
