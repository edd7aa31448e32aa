import { isUint8Array } from '../../values/built-ins.ts';
import { tryOpen } from '../open.ts';
import type { Combined, Item, Source } from '../types.ts';

/** The items of a source; but a string, a byte array or any other value stands for itself. */
export type Spread<V> = V extends string | Uint8Array ? V : V extends Source ? Item<V> : V;

/** Stands for a tuple of sources and single values in `Lazy`: async if any source is. */
export type SpreadMode<V extends readonly unknown[]> = Combined<{
  [I in keyof V]: V[I] extends Source ? V[I] : [];
}>;

export function isScalar(value: unknown): boolean {
  return (
    typeof value === 'string' ||
    (ArrayBuffer.isView(value) && isUint8Array(value)) ||
    !tryOpen(value)
  );
}
