import type { Ordering } from '../../engine/options/ordering.ts';
import { DESCENDING } from '../../values/compare-values.ts';
import { identity } from '../../values/ordering.ts';
import { decodeLists, encodeLists } from '../spilling/codec.ts';
import { isPrimitive } from '../spilling/columns.ts';

/** Items and their keys, at the same indexes. Items that are their own keys share one array. */
export interface Block {
  items: unknown[];
  keys: unknown[];
}

export type Order = Ordering<unknown, unknown>;

export function emptyBlock({ key }: Order): Block {
  const items: unknown[] = [];
  return { items, keys: key === identity ? items : [] };
}

export function addTo({ items, keys }: Block, item: unknown, key: unknown): void {
  // `push` is a call here, since these arrays start out as arrays of small integers.
  items[items.length] = item;
  if (keys !== items) keys[keys.length] = key;
}

/** Keys are stored too, unless they are objects for a `compare` that may need their classes. */
export function encodeBlock({ items, keys }: Block, order: Order): Uint8Array {
  const storesKeys = keys === items || order.isNatural || keys.every(isPrimitive);
  return encodeLists('sortLarge', storesKeys && keys !== items ? [items, keys] : [items]);
}

export function decodeBlock(bytes: Uint8Array, order: Order): Block {
  const [items, keys = order.key === identity ? items : undefined] = decodeLists(bytes) as [
    unknown[],
    unknown[]?,
  ];
  if (keys && order.isNatural) restoreDescending(keys);
  return { items, keys: keys ?? items.map((item) => order.key(item)) };
}

/** Cloning drops the symbol that marks a `descending` key. No other ordered value has a `key`. */
function restoreDescending(keys: unknown[]): void {
  const pending = [keys];
  for (let list; (list = pending.pop());) {
    for (const part of list) {
      if (typeof part !== 'object' || part === null) continue;
      if (Array.isArray(part)) pending.push(part);
      else if ('key' in part && !(DESCENDING in part)) {
        (part as Record<symbol, boolean>)[DESCENDING] = true;
        if (typeof part.key === 'object') pending.push([part.key]);
      }
    }
  }
}
