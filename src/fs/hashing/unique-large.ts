import { deepCopy } from '../../collections/copier.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import type { AsyncLazyIterator, Item, KeyOptions, Source } from '../../engine/types.ts';
import { deepEqual } from '../../values/equality.ts';
import { type Flow, nextOf } from '../flow.ts';
import { Budget } from '../spilling/budget.ts';
import type { SpillOptions } from '../spilling/options.ts';
import { sizeOf } from '../spilling/size-of.ts';
import { KeyTable } from './key-table.ts';
import { Partitions } from './partitions.ts';
import type { Rows } from './rows.ts';
import { Workspace } from './workspace.ts';

/** Options of {@link uniqueLarge}. */
export interface UniqueLargeOptions<T, K> extends KeyOptions<T, K>, SpillOptions {}

/** What the table needs for each key, besides the key. */
const ENTRY_SIZE = 32;

/** Once the table is full, it still drops the repeats of its keys. Rows with other keys go to disk. */
function* firstsInMemory(space: Workspace, input: Flow<Rows>, rest: Partitions): Flow<unknown[]> {
  const seen = new KeyTable(space.byValue);
  const budget = new Budget(space.maxMemory);
  for (let rows; (rows = yield* nextOf(input));) {
    const firsts: unknown[] = [];
    for (let at = 0; at < rows.items.length; at++) {
      const key = rows.keys[at];
      if (seen.find(key, rows.hashes[at]) >= 0) continue;
      if (budget.isSpent) {
        rest.add(rows, at);
        continue;
      }
      // The reader may change the item, and with it a key that is a part of the item.
      seen.add(space.byValue ? copyOfKey(key) : key, rows.hashes[at]);
      budget.add(ENTRY_SIZE + sizeOf(key));
      firsts.push(rows.items[at]);
    }
    yield firsts;
    yield* rest.writeIfFull();
  }
}

function copyOfKey(key: unknown): unknown {
  if (typeof key !== 'object') return key;
  if (Array.isArray(key) && key.every((part) => typeof part !== 'object')) return key.slice();
  const copy = deepCopy(key);
  return deepEqual(copy, key) ? copy : key;
}

function* firsts(space: Workspace, input: Flow<Rows>, level: number): Flow<unknown[]> {
  const rest = new Partitions(space, level);
  yield* firstsInMemory(space, input, rest);
  for (const part of yield* rest.finish()) yield* firsts(space, rest.read(part), level + 1);
  yield* rest.close();
}

/**
 * Yields the first item of each key, as `unique` does, even if the keys do not fit in memory. The
 * order is not promised. Items that have been on disk come back as copies.
 *
 * Memory: about `maxMemory`. What does not fit is divided by hash among temporary files, as for
 * `sortLarge`.
 *
 * @throws TypeError for an item or a key that cannot be copied to disk, and an error with the code
 * `ENOSPC` if the disk is full.
 *
 * @tasks dedupe a large file
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { uniqueLarge } from 'iterloom/fs';
 *
 * (await toArray(uniqueLarge(['b', 'a', 'b']))).sort(); // => ['a', 'b']
 * ```
 */
export function uniqueLarge<S extends Source, K = Item<S>>(
  source: S,
  options: KeyOr<UniqueLargeOptions<Item<S>, K>, Item<S>, K> = {},
): AsyncLazyIterator<Item<S>> {
  const name = 'uniqueLarge';
  const settings = keyed<UniqueLargeOptions<unknown, unknown>>(name, options);
  const items = open(name, source);
  const { key, byValue } = keying(name, settings, { isAsync: true });
  const space = new Workspace(name, settings, byValue);
  return space.results(firsts(space, space.rowsOf(items, key), 0));
}
