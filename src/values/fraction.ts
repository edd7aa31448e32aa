/** An exact rational number. The denominator is positive; the terms need not be the lowest. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

const MAX_DENOMINATOR = 1_000_000n;

/**
 * A finite number as the fraction it was meant to be: the simplest one with a denominator up to
 * 10^6 that rounds to it, else its shortest decimal.
 */
export function toFraction(value: number): Fraction {
  if (Number.isInteger(value)) return Math.abs(value) < 1e21 ? [BigInt(value), 1n] : decimal(value);
  const simplest = Math.abs(value) < 1e-6 ? undefined : simplestFor(Math.abs(value));
  if (!simplest) return decimal(value);
  return value < 0 ? [-simplest[0], simplest[1]] : simplest;
}

function decimal(value: number): Fraction {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, part = ''] = mantissa.split('.');
  const power = BigInt(Number(exponent) - part.length);
  const digits = BigInt(whole + part);
  return power < 0n ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}

/** Follows the continued fractions of the two midpoints to the neighbouring doubles, until they part. */
function simplestFor(value: number): Fraction | undefined {
  let scale = 1;
  while (value * scale < 2 ** 52) scale *= 2;
  const middle = 2n * BigInt(value * scale);
  let [low, high, lowUnit, highUnit] = [
    middle - 1n,
    middle + 1n,
    BigInt(2 * scale),
    BigInt(2 * scale),
  ];
  let [p, q, earlierP, earlierQ] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = low / lowUnit;
    const isLast = (whole + 1n) * highUnit < high;
    const term = isLast ? whole + 1n : whole;
    [p, q, earlierP, earlierQ] = [term * p + earlierP, term * q + earlierQ, p, q];
    if (q > MAX_DENOMINATOR) return undefined;
    if (isLast) return [p, q];
    [low, lowUnit, high, highUnit] = [
      highUnit,
      high - whole * highUnit,
      lowUnit,
      low - whole * lowUnit,
    ];
  }
}

/** The double nearest to a fraction, with ties to even. */
export function toNumber([numerator, denominator]: Fraction): number {
  if (numerator < 0n) return -toNumber([-numerator, denominator]);
  // The quotient gets some 60 bits, or two more than the least subnormal number has.
  const digits = denominator.toString(16).length - numerator.toString(16).length;
  const shift = Math.max(0, Math.min(4 * digits + 60, 1076));
  const scaled = numerator << BigInt(shift);
  // An odd last bit stands for any remainder, so that a near tie is not taken for a tie.
  const quotient = (scaled / denominator) | (scaled % denominator ? 1n : 0n);
  if (quotient >= 2n ** 54n)
    return Number(quotient) / 2 ** (shift >> 1) / 2 ** (shift - (shift >> 1));
  return Number((quotient + 1n + ((quotient >> 2n) & 1n)) >> 2n) * Number.MIN_VALUE;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The exact `a − b`. */
export function subtract([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return [a * d - c * b, b * d];
}

/** Gives the function from a whole `index` to the double nearest to `start + index × step`. */
export function progression(start: Fraction, step: Fraction): (index: number) => number {
  const [first, each, unit] = [start[0] * step[1], step[0] * start[1], start[1] * step[1]];
  const common = gcd(gcd(first, each), unit);
  const terms = [first, each, unit].map((term) => Number(term / common));
  const [a, b, c] = terms;
  // Dividing one exact double by another rounds correctly, and needs no bigint.
  const lastExact = terms.every(Number.isSafeInteger)
    ? (2 ** 53 - 1 - Math.abs(a)) / Math.abs(b)
    : 0;
  return (index) =>
    Math.abs(index) < lastExact
      ? (a + index * b) / c
      : toNumber([first + BigInt(index) * each, unit]);
}
