import type { Cursor } from '../cursor.ts';
import { absorb } from './gather-cursor.ts';

export function* backwards<T>(items: readonly T[]): Generator<T> {
  for (let i = items.length - 1; i >= 0; i--) yield items[i];
}

export function reverseCursor<T>(source: Cursor<T>): Cursor<T> {
  const items: T[] = [];
  return absorb(
    source,
    (item) => items.push(item),
    () => items.reverse(),
  );
}
