import { badArgument } from '../../errors/checks.ts';

/** Reads back a list that an aggregator saved, which may have been damaged since. */
export function savedList(saved: unknown, length?: number): unknown[] {
  if (Array.isArray(saved) && (length === undefined || saved.length === length)) return saved;
  throw badArgument('load', 'the state', `an array${length ? ` of ${length}` : ''}`, saved);
}

export function savedNumber(saved: unknown): number {
  if (typeof saved === 'number') return saved;
  throw badArgument('load', 'a part of the state', 'a number', saved);
}

export function savedCount(saved: unknown): number {
  if (Number.isInteger(saved) && (saved as number) >= 0) return saved as number;
  throw badArgument('load', 'a part of the state', 'a count', saved);
}
