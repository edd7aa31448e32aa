import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { FilterStep } from '../../engine/steps/filter.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Selector, Source } from '../../engine/types.ts';
import { badArgument, checkInteger, checkNumber } from '../../errors/checks.ts';
import { hashAtom, hashNode } from '../../values/hash-node.ts';
import { hashValue } from '../../values/hashing.ts';
import { isObject } from '../../values/value-kinds.ts';

/** Options of `uniqueApprox`. */
export interface UniqueApproxOptions<T, K> {
  /** How many distinct items to allow for; past that, more are dropped. Default 1,000,000. */
  capacity?: number | undefined;
  /** The chance that a new item is dropped once `capacity` is reached. Default 0.01. */
  errorRate?: number | undefined;
  /** What to compare in place of the item. */
  key?: Selector<T, K> | undefined;
}

const MAX_BITS = 2 ** 32;

/**
 * A hash whose collisions are not those of `hashValue`. With 32 bits alone, one key in 4,000
 * would collide among a million, whatever the filter's size. Two levels tell most keys apart.
 */
function secondHash(key: unknown, depth: number): number {
  if (isObject(key)) return depth > 0 ? hashNode(key, (part) => secondHash(part, depth - 1)) : 0;
  if (typeof key === 'number' && (key | 0) === key) return hashAtom(~key);
  return typeof key === 'function' ? 0 : hashAtom(`~${String(key)}`);
}

/**
 * Like `unique` in fixed memory, by a Bloom filter: it never repeats an item, but drops a few new
 * ones. Which ones differs from run to run.
 *
 * Memory: 1.44 × log2(1 / `errorRate`) bits for each unit of `capacity`; 1.2 MB by default.
 *
 * @throws RangeError if that comes to more than 512 MiB.
 *
 * @tasks bloom filter, approximate dedupe
 *
 * @example
 * ```ts
 * import { uniqueApprox } from 'iterloom';
 *
 * [...uniqueApprox('abacb', { capacity: 1000, errorRate: 1e-9 })]; // => ['a', 'b', 'c']
 * ```
 */
export function uniqueApprox<S extends Source, K>(
  source: S,
  options: KeyOr<UniqueApproxOptions<Item<S>, K>, Item<S>, K> = {},
): Lazy<S, Item<S>> {
  options = keyed<UniqueApproxOptions<Item<S>, K>>('uniqueApprox', options);
  const name = 'uniqueApprox';
  const input = open(name, source);
  const { key } = keying(name, options, input);
  const { capacity = 1e6, errorRate = 0.01 } = options;
  checkInteger(name, 'capacity', capacity, 1);
  checkNumber(name, 'errorRate', errorRate);
  if (errorRate <= 0 || errorRate >= 1)
    throw badArgument(name, 'errorRate', 'between 0 and 1', errorRate, RangeError);
  const probes = Math.max(1, Math.round(-Math.log2(errorRate)));
  // The size at which that many probes all hit set bits at just the rate asked for.
  const size = Math.ceil((-probes * capacity) / Math.log1p(-(errorRate ** (1 / probes))));
  if (size > MAX_BITS)
    throw badArgument(name, 'capacity', 'small enough for 512 MiB', capacity, RangeError);
  const bits = new Uint8Array(Math.ceil(size / 8));
  return lazy(
    through(
      input,
      new FilterStep((item) => {
        const current = key(item);
        const stride = secondHash(current, 2) | 1;
        let isNew = false;
        for (let i = 0, state = hashValue(current); i < probes; i++) {
          state = (state + stride) | 0;
          const bit = Math.floor(((hashAtom(state) >>> 0) / MAX_BITS) * size);
          isNew ||= (bits[bit >>> 3] & (1 << (bit & 7))) === 0;
          bits[bit >>> 3] |= 1 << (bit & 7);
        }
        return isNew;
      }),
    ),
  );
}
