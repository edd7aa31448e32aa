import { checkChoice, checkOptions } from '../../errors/checks.ts';

/** The option with which an aggregator leaves out missing values, as SQL does. */
export interface SkipNullish {
  /**
   * Skips each item whose value is `null` or `undefined`. With no value left, sums and counts give
   * 0, and the others `undefined` or their `default`.
   */
  nullish: 'skip';
}

/** A number, or a value that is missing. */
export type MaybeNumber = number | bigint | null | undefined;

/** Checks the options of an aggregator, and says whether they ask it to skip missing values. */
export function skipsNullish(name: string, options: object = {}, others: string[] = []): boolean {
  checkOptions(name, options);
  const { nullish } = options as Partial<SkipNullish>;
  if (nullish !== undefined) checkChoice(name, 'nullish', nullish, ['skip', ...others]);
  return nullish === 'skip';
}
