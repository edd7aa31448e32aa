import fc from 'fast-check';
import {
  convolve,
  count,
  dft,
  dotProduct,
  idft,
  matmul,
  polynomialDerivative,
  polynomialEval,
  polynomialFromRoots,
  range,
  seededRandom,
  sumOfSquares,
  take,
  UnequalIterablesError,
} from 'iterloom';
import { expect, test } from 'vitest';

const big = fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n });
const lists = fc.array(big, { minLength: 1, maxLength: 6 });

test('convolving multiplies polynomials', () => {
  fc.assert(
    fc.property(
      lists,
      lists,
      big,
      (p, q, x) =>
        polynomialEval(convolve(p, q), x) === polynomialEval(p, x) * polynomialEval(q, x),
    ),
  );
  expect([[...convolve([], [1, 2, 3])], [...convolve([1, 2], [])]]).toEqual([
    [0, 0],
    [0, 0],
  ]);
  expect([...take(convolve(count(1), [1, 1]), 3)]).toEqual([1, 3, 5]);
});

test('a polynomial is the product of its root factors, and its slope follows', () => {
  fc.assert(
    fc.property(lists, big, (roots, x) => {
      const valueOf = (some) => some.reduce((value, root) => value * (x - root), 1n);
      const terms = polynomialFromRoots(roots);
      expect(polynomialEval(terms, x)).toBe(valueOf(roots));
      const slope = roots.reduce((sum, _, i) => sum + valueOf(roots.toSpliced(i, 1)), 0n);
      expect(polynomialEval(polynomialDerivative(terms), x)).toBe(slope);
    }),
  );
  expect([polynomialEval([], 2n), polynomialEval([2, 1], Infinity)]).toEqual([0n, Infinity]);
});

test('products of vectors and matrices agree, and sums of them are compensated', () => {
  fc.assert(
    fc.property(lists, (v) => {
      expect(
        matmul(
          [v],
          v.map((x) => [x, -x]),
        ),
      ).toEqual([[sumOfSquares(v), -dotProduct(v, v)]]);
    }),
  );
  expect(dotProduct([1e8, 1, 1e8], [1e8, 1, -1e8])).toBe(1);
  expect([matmul([], [[1]]), matmul([[]], [])]).toEqual([[], [[]]]);
});

test.each([
  [() => dotProduct([1], [1, 2]), UnequalIterablesError],
  [() => matmul([[1, 2]], [[1]]), UnequalIterablesError],
  [() => matmul([[1, 2]], [[1], [1, 2]]), UnequalIterablesError],
  [() => matmul([[1]], [[1n]]), /^matmul: .*all numbers or all bigints/],
  [() => dotProduct([1], [1n]), /^dotProduct: .*all numbers or all bigints/],
  [() => sumOfSquares(['2']), /^sumOfSquares: .*"2"/],
  [() => [...convolve([1n], [1])], /^convolve: .*1n/],
  [() => polynomialEval([1], '2'), /^polynomialEval: .*"2"/],
  [() => dft([{ re: 1 }]), /^dft: a value/],
  [() => idft([null]), /^idft: a value/],
])('%s throws', (call, error) => {
  expect(call).toThrow(error);
});

const random = seededRandom('dft');
const noise = (n) => Array.from({ length: n }, () => ({ re: random() - 0.5, im: random() - 0.5 }));
const distance = (a, b) =>
  a.reduce((most, z, k) => Math.max(most, Math.hypot(z.re - b[k].re, z.im - b[k].im)), 0);

function termOf(values, k) {
  const term = { re: 0, im: 0 };
  values.forEach(({ re, im }, j) => {
    const angle = (-2 * Math.PI * ((j * k) % values.length)) / values.length;
    term.re += re * Math.cos(angle) - im * Math.sin(angle);
    term.im += re * Math.sin(angle) + im * Math.cos(angle);
  });
  return term;
}

test('dft equals its definition for every short length, and idft undoes it', () => {
  for (const values of [...range(67)].map(noise)) {
    const spectrum = dft(values);
    expect(
      distance(
        values.map((_, k) => termOf(values, k)),
        spectrum,
      ),
    ).toBeLessThan(1e-13);
    expect(distance(values, idft(spectrum))).toBeLessThan(1e-14);
  }
});

test('dft stays accurate for a long prime length', () => {
  const values = noise(30_011);
  const spectrum = dft(values);
  for (const k of [1, 12_345, 30_010])
    expect(distance([spectrum[k]], [termOf(values, k)])).toBeLessThan(1e-10);
});
