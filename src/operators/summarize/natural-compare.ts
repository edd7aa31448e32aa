import { badArgument } from '../../errors/checks.ts';

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Text and runs of digits in turn, the digits without their leading zeros. */
function pieces(param: string, text: unknown): string[] {
  if (typeof text !== 'string') throw badArgument('naturalCompare', param, 'a string', text);
  return text.split(/0*(\d+)/);
}

/**
 * Orders strings as people do, for a `compare` option: runs of digits by their value, however
 * long, and the rest by code unit, the same in every locale.
 *
 * @example
 * ```ts
 * import { naturalCompare, sorted } from 'iterloom';
 *
 * sorted(['file10', 'file2'], { compare: naturalCompare }); // => ['file2', 'file10']
 * ```
 */
export function naturalCompare(a: string, b: string): number {
  const left = pieces('a', a);
  const right = pieces('b', b);
  for (let i = 0; i < left.length && i < right.length; i++) {
    const byDigitCount = i % 2 === 1 ? left[i].length - right[i].length : 0;
    const order = Math.sign(byDigitCount) || compareText(left[i], right[i]);
    if (order !== 0) return order;
  }
  return Math.sign(left.length - right.length) || compareText(a, b);
}
