import { closeQuietly } from '../../engine/driver.ts';
import { tryOpen } from '../../engine/open.ts';
import { isIterator } from '../../engine/sync-sources.ts';
import { checkFunction } from '../../errors/checks.ts';

/**
 * Passes `source` through the steps from left to right. It gives a pipeline in reading order that
 * bundles only the functions that it uses, where `seq` brings all of them. If a step throws, the
 * iterator that it was given is closed.
 *
 * @example
 * ```ts
 * import { filter, map, pipe, toArray } from 'iterloom';
 *
 * pipe([1, 2, 3], (s) => filter(s, (n) => n > 1), (s) => map(s, String), toArray); // => ['2', '3']
 * ```
 */
export function pipe<A, B>(source: A, b: (value: A) => B): B;
/** With 2 steps. */
export function pipe<A, B, C>(source: A, b: (value: A) => B, c: (value: B) => C): C;
/** With 3 steps. */
export function pipe<A, B, C, D>(
  source: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
): D;
/** With 4 steps. */
export function pipe<A, B, C, D, E>(
  source: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
): E;
/** With 5 steps. */
export function pipe<A, B, C, D, E, F>(
  source: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
): F;
/** With 6 steps. */
export function pipe<A, B, C, D, E, F, G>(
  source: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
): G;
/** With 7 steps. */
export function pipe<A, B, C, D, E, F, G, H>(
  source: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
  h: (value: G) => H,
): H;
/** With 8 steps. */
export function pipe<A, B, C, D, E, F, G, H, I>(
  source: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
  h: (value: G) => H,
  i: (value: H) => I,
): I;
/** With 9 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  source: A,
  b: (value: A) => B,
  c: (value: B) => C,
  d: (value: C) => D,
  e: (value: D) => E,
  f: (value: E) => F,
  g: (value: F) => G,
  h: (value: G) => H,
  i: (value: H) => I,
  j: (value: I) => J,
): J;
export function pipe(source: unknown, ...steps: ((value: unknown) => unknown)[]): unknown {
  for (const step of steps) checkFunction('pipe', 'each step', step);
  let value = source;
  try {
    for (const step of steps) value = step(value);
    return value;
  } catch (error) {
    const cursor = isIterator(value) ? tryOpen(value) : undefined;
    if (cursor) void closeQuietly(cursor);
    throw error;
  }
}
