import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { EqualityOptions, Item, Lazy, Source, Tuple } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';
import { compareValues } from '../../values/ordering.ts';
import { type Chooser, equalGroups, itemsAt, search } from './search.ts';

/** Chooses each index as often as `left` allows, and with `mustMove` never for its own place. */
function unused(left: number[], mustMove?: boolean): Chooser {
  // The indices that are left form a linked ring, through `end`, so that no choice needs a scan.
  const end = left.length;
  const after = [...left.map((_, index) => index + 1), 0];
  const before = [end, ...left.keys()];
  return (place, previous) => {
    if (previous >= 0 && left[previous]++ === 0)
      after[before[previous]] = before[after[previous]] = previous;
    let choice = after[previous < 0 ? end : previous];
    if (mustMove && choice === place) choice = after[choice];
    if (choice === end) return -1;
    if (--left[choice] === 0) {
      after[before[choice]] = after[choice];
      before[after[choice]] = before[choice];
    }
    return choice;
  };
}

function arrange<T>(pool: T[], r = pool.length, mustMove?: boolean): Iterable<T[]> {
  return r > pool.length
    ? []
    : search(
        r,
        unused(
          pool.map(() => 1),
          mustMove,
        ),
        itemsAt(pool),
      );
}

/** Turns a row of groups into the first row of indices that has them. */
function earliest(groups: number[][]): (row: readonly number[]) => number[] {
  const used = groups.map(() => 0);
  return (row) => {
    for (const group of row) used[group] = 0;
    return row.map((group) => groups[group][used[group]++]);
  };
}

/**
 * Yields each ordering of `r` items (by default, of all). Items count by position, not by value.
 *
 * Memory: the whole input.
 *
 * @tasks all orderings, anagrams
 *
 * @example
 * ```ts
 * import { permutations } from 'iterloom';
 *
 * [...permutations('abc', 2)].map((p) => p.join('')); // => ['ab', 'ac', 'ba', 'bc', 'ca', 'cb']
 * ```
 */
export function permutations<S extends Source, N extends number = number>(
  source: S,
  r: N,
): Lazy<S, Tuple<Item<S>, N>>;
export function permutations<S extends Source>(source: S, r?: number): Lazy<S, Item<S>[]>;
export function permutations<S extends Source>(source: S, r?: number): Lazy<S, Item<S>[]> {
  if (r !== undefined) checkInteger('permutations', 'r', r);
  return collectThen(open('permutations', source), (pool) => arrange(pool, r));
}

/**
 * Yields the `permutations` in which no item keeps its position, without generating the others.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { derangements } from 'iterloom';
 *
 * [...derangements([0, 1, 2])]; // => [[1, 2, 0], [2, 0, 1]]
 * ```
 */
export function derangements<S extends Source, N extends number = number>(
  source: S,
  r: N,
): Lazy<S, Tuple<Item<S>, N>>;
export function derangements<S extends Source>(source: S, r?: number): Lazy<S, Item<S>[]>;
export function derangements<S extends Source>(source: S, r?: number): Lazy<S, Item<S>[]> {
  if (r !== undefined) checkInteger('derangements', 'r', r);
  return collectThen(open('derangements', source), (pool) => arrange(pool, r, true));
}

/**
 * Yields each different ordering of `r` items (by default, of all) once, without generating the
 * repeats. They come sorted if the items have an order, else by the items' first appearance.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { distinctPermutations } from 'iterloom';
 *
 * [...distinctPermutations([1, 0, 1])]; // => [[0, 1, 1], [1, 0, 1], [1, 1, 0]]
 * ```
 */
export function distinctPermutations<S extends Source, N extends number = number>(
  source: S,
  r: N,
  options?: EqualityOptions,
): Lazy<S, Tuple<Item<S>, N>>;
export function distinctPermutations<S extends Source>(
  source: S,
  r?: number,
  options?: EqualityOptions,
): Lazy<S, Item<S>[]>;
export function distinctPermutations<S extends Source>(
  source: S,
  r?: number,
  options: EqualityOptions = {},
): Lazy<S, Item<S>[]> {
  const name = 'distinctPermutations';
  if (r !== undefined) checkInteger(name, 'r', r);
  const input = open(name, source);
  const { byValue } = keying(name, options, input);
  return collectThen(input, (pool) => {
    const length = r ?? pool.length;
    if (length > pool.length) return [];
    let groups = equalGroups(pool, byValue);
    try {
      groups = [...groups].sort(([a], [b]) => compareValues(name, pool[a], pool[b]));
    } catch {
      // Items without an order keep the one they came in.
    }
    const [indicesOf, itemsOf] = [earliest(groups), itemsAt(pool)];
    return search(length, unused(groups.map((group) => group.length)), (row) =>
      itemsOf(indicesOf(row)),
    );
  });
}

/**
 * Yields the `permutations` of `r` items (default 2), less each one whose reverse has been yielded.
 * It passes over the others one by one, which takes long for a large `r` among many equal items.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { unmirroredPermutations } from 'iterloom';
 *
 * [...unmirroredPermutations([1, 2, 3], 3)]; // => [[1, 2, 3], [1, 3, 2], [2, 1, 3]]
 * ```
 */
export function unmirroredPermutations<S extends Source>(
  source: S,
  r = 2,
  options: EqualityOptions = {},
): Lazy<S, Item<S>[]> {
  const name = 'unmirroredPermutations';
  checkInteger(name, 'r', r);
  const input = open(name, source);
  const { byValue } = keying(name, options, input);
  return collectThen(input, function* (pool) {
    const groups = equalGroups(pool, byValue);
    const groupOf = pool.map(() => 0);
    groups.forEach((indices, group) => indices.forEach((index) => (groupOf[index] = group)));
    const [groupsOf, indicesOf, itemsOf] = [itemsAt(groupOf), earliest(groups), itemsAt(pool)];
    for (const indices of arrange([...pool.keys()], r)) {
      // Of a row and its reverse, the one that comes first stays; a palindrome stays once.
      const row = groupsOf(indices);
      const first = indicesOf(row);
      const order =
        compareValues(name, first, indicesOf(row.reverse())) || compareValues(name, indices, first);
      if (order <= 0) yield itemsOf(indices);
    }
  });
}
