import { listOf } from '../../errors/check-iterable.ts';
import { badArgument } from '../../errors/checks.ts';
import { exchanged, fft, silence } from './fft.ts';

/** A complex number. */
export interface Complex {
  /** The real part. */
  re: number;
  /** The imaginary part. */
  im: number;
}

function transform(
  name: string,
  values: Iterable<number | Complex>,
  isInverse: boolean,
): Complex[] {
  const list = listOf(name, 'values', values);
  const wave = silence(list.length);
  list.forEach((value, k) => {
    const { re, im } =
      typeof value === 'number' ? { re: value, im: 0 } : (Object(value) as Partial<Complex>);
    if (typeof re !== 'number' || typeof im !== 'number') {
      throw badArgument(name, 'a value', 'a number or { re, im }', value);
    }
    wave[0][k] = re;
    wave[1][k] = im;
  });
  fft(isInverse ? exchanged(wave) : wave);
  const scale = isInverse ? list.length : 1;
  // Adding 0 turns -0 into 0.
  return list.map((_, k) => ({ re: wave[0][k] / scale + 0, im: wave[1][k] / scale + 0 }));
}

/**
 * The discrete Fourier transform, in O(n log n) time for every length.
 *
 * Memory: the whole input.
 *
 * @throws TypeError if a value is neither a number nor `{ re, im }`.
 *
 * @example
 * ```ts
 * import { dft } from 'iterloom';
 *
 * dft([0, 1, 0, -1]).map(({ im }) => im); // => [0, -2, 0, 2]
 * ```
 */
export function dft(values: Iterable<number | Complex>): Complex[] {
  return transform('dft', values, false);
}

/**
 * The inverse of `dft`, in O(n log n) time for every length.
 *
 * Memory: the whole input.
 *
 * @throws TypeError if a value is neither a number nor `{ re, im }`.
 *
 * @example
 * ```ts
 * import { dft, idft } from 'iterloom';
 *
 * idft(dft([1, 2, 3, 4])).map(({ re }) => re); // => [1, 2, 3, 4]
 * ```
 */
export function idft(values: Iterable<number | Complex>): Complex[] {
  return transform('idft', values, true);
}
