import { keyword, type Variable } from '../dataset.ts';
import { DIGIT_UNITS } from './date-digits.ts';
import { decodeTimes } from './decode-times.ts';

export const hasTimeUnits = (variable: Variable): boolean =>
  /\s(since|after|from|ref)\s+[+-]?\d/.test(keyword(variable, 'units')) ||
  keyword(variable, 'units') === DIGIT_UNITS;

/** The dates in ISO 8601, or `undefined` if they are not dates that can be read. */
export function timeTexts(variable: Variable): string[] | undefined {
  if (!hasTimeUnits(variable)) return undefined;
  try {
    return decodeTimes(variable).map((time) => time?.toString() ?? '');
  } catch (error) {
    // Such as months of no fixed length. The numbers are still of use.
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}
