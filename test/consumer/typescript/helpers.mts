// Where the compiler knows the iterator helpers, our iterators have them.
import { chunked, toAsync } from 'iterloom';
import { OrderedMap } from 'iterloom/collections';

export const lengths: number[] = chunked('abc', 2)
  .map((chunk) => chunk.length)
  .toArray();
export const standard: IteratorObject<string[], undefined> = chunked('abc', 2);
export const standardAsync: AsyncIteratorObject<string, undefined> = toAsync('abc');
export const keys: MapIterator<string> = new OrderedMap([['a', 1]]).keys();
