import type { Total } from '../../values/total.ts';

/** The few terms that add up to a total, with nothing lost to rounding. */
export function termsOf({ big, hasNumber, rounded, dropped }: Total): (number | bigint)[] {
  if (big !== undefined) return [big];
  return hasNumber ? [rounded, Number.isFinite(dropped) ? dropped : 0] : [];
}

export function addTerms(total: Total, terms: readonly unknown[]): Total {
  for (const term of terms) total.add(term);
  return total;
}
