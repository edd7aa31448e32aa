import type { Metadata } from 'h5wasm';
import type { ArrayKind } from '../../values.ts';

/** HDF5's classes of types. */
const INTEGER = 0;
export const FLOAT = 1;
export const STRING = 3;
const ENUM = 8;

const SIGNED = [Int8Array, Int16Array, Int32Array, BigInt64Array];
const UNSIGNED = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
const FLOATS = [Float32Array, Float64Array];

/** `undefined` for a type that the file defines for itself. */
export function arrayKind({ type, size, signed }: Metadata): ArrayKind | undefined {
  if (type === STRING) return Uint8Array;
  const integers = type === INTEGER || type === ENUM ? (signed ? SIGNED : UNSIGNED) : [];
  const kinds: ArrayKind[] = type === FLOAT ? FLOATS : integers;
  return kinds.find((Kind) => Kind.BYTES_PER_ELEMENT === size);
}
