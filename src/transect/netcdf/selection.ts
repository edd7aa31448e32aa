// The `select` option: which indices to read along each dimension.
import { badArgument, checkInteger, describe } from '../../errors/checks.ts';
import { isRecord, listNames } from '../dataset.ts';

/** The indices from `start` up to but not including `stop`, as in `Array.prototype.slice`. */
export interface IndexRange {
  /** The default is 0. */
  start?: number | undefined;
  /** The default is the dimension's size. */
  stop?: number | undefined;
  /** The default is 1. */
  step?: number | undefined;
}

/**
 * What to read along a dimension: one index, which removes the dimension, a list of indices, or a
 * range. Negative indices count from the end.
 */
export type IndexSelection = number | Iterable<number> | IndexRange;

/** A list that need not be in memory, since a dimension may be longer than any array. */
export interface Indices {
  length: number;
  at(position: number): number;
  /** Whether the dimension is left out of the result. */
  isDropped?: boolean;
}

export const allIndices = (length: number): Indices => ({ length, at: (position) => position });

function inRange(name: string, param: string, range: IndexRange, size: number): Indices {
  const unknown = Object.keys(range).find((key) => !['start', 'stop', 'step'].includes(key));
  if (unknown !== undefined) {
    throw badArgument(name, `each key of ${param}`, '"start", "stop" or "step"', unknown);
  }
  const { start = 0, stop = size, step = 1 } = range;
  checkInteger(name, `${param}.start`, start, -Infinity);
  checkInteger(name, `${param}.stop`, stop, -Infinity);
  checkInteger(name, `${param}.step`, step, 1);
  const [from, to] = [start, stop].map((index) =>
    index < 0 ? Math.max(0, size + index) : Math.min(size, index),
  );
  return {
    length: Math.max(0, Math.ceil((to - from) / step)),
    at: (position) => from + position * step,
  };
}

function toIndices(name: string, dim: string, selection: IndexSelection, size: number): Indices {
  const param = `select.${dim}`;
  const resolve = (index: number): number => {
    checkInteger(name, param, index, -Infinity);
    if (-size <= index && index < size) return index < 0 ? size + index : index;
    throw badArgument(
      name,
      param,
      `an index below ${size}, the dimension's size`,
      index,
      RangeError,
    );
  };
  if (typeof selection === 'number') {
    const index = resolve(selection);
    return { length: 1, at: () => index, isDropped: true };
  }
  if (typeof selection === 'object' && Symbol.iterator in Object(selection)) {
    const list = Array.from(selection as Iterable<number>, resolve);
    return { length: list.length, at: (position) => list[position] };
  }
  if (describe(selection) === '[object Object]' && isRecord(selection)) {
    return inRange(name, param, selection, size);
  }
  throw badArgument(name, param, 'an index, a list of them or { start, stop, step }', selection);
}

export function resolveSelection(
  name: string,
  select: Readonly<Record<string, IndexSelection | undefined>>,
  sizes: Map<string, number>,
): Map<string, Indices> {
  const resolved = new Map<string, Indices>();
  for (const [dim, selection] of Object.entries(select)) {
    if (selection === undefined) continue;
    const size = sizes.get(dim);
    if (size === undefined) {
      throw new RangeError(
        `${name}: there is no dimension ${describe(dim)} to select from; the file has ${listNames([...sizes.keys()])}`,
      );
    }
    resolved.set(dim, toIndices(name, dim, selection, size));
  }
  return resolved;
}
