import { badArgument } from '../../errors/checks.ts';

/** A string, an array, a typed array, or anything else with their `length` and `slice`. */
export interface Sliceable {
  readonly length: number;
  slice(start: number, end: number): unknown;
}

/** The type of a sequence's slices. */
export type Slice<Q extends Sliceable> = ReturnType<Q['slice']>;

export function checkSliceable(name: string, sequence: unknown): void {
  const { slice, length } = Object(sequence) as Record<string, unknown>;
  if (typeof slice !== 'function' || typeof length !== 'number')
    throw badArgument(name, 'sequence', 'a string or an array', sequence);
}
