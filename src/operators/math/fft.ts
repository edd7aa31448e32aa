/** Complex numbers as their real and imaginary parts. */
export type Wave = readonly [re: Float64Array, im: Float64Array];

export const silence = (length: number): Wave => [
  new Float64Array(length),
  new Float64Array(length),
];

/** Exchanging the parts on the way in and out turns a transform into its inverse, times the length. */
export const exchanged = ([re, im]: Wave): Wave => [im, re];

/** The points `e^(−πi × halfTurns(k))` of the unit circle. */
function circle(length: number, halfTurns: (k: number) => number): Wave {
  const [re, im] = silence(length);
  for (let k = 0; k < length; k++) {
    const angle = halfTurns(k);
    // Math.cos gives 6e-17 for a right angle, which would spoil results that can be exact.
    re[k] = angle % 1 === 0.5 ? 0 : Math.cos(Math.PI * angle);
    im[k] = angle % 1 === 0 ? 0 : -Math.sin(Math.PI * angle);
  }
  return [re, im];
}

/** Stores the products of `a` and `b` in `out`, as far as `b` goes. */
function multiply([outRe, outIm]: Wave, [aRe, aIm]: Wave, [bRe, bIm]: Wave): void {
  for (let k = 0; k < bRe.length; k++) {
    const re = aRe[k] * bRe[k] - aIm[k] * bIm[k];
    outIm[k] = aRe[k] * bIm[k] + aIm[k] * bRe[k];
    outRe[k] = re;
  }
}

const rootsFor = (length: number): Wave => circle(length >> 1, (k) => (2 * k) / length);

/** Cooley and Tukey's transform in place, for a length that is a power of two. */
function radix2([re, im]: Wave, [cos, sin]: Wave): void {
  const n = re.length;
  for (let i = 1, mirrored = 0; i < n; i++) {
    let bit = n >> 1;
    while (!((mirrored ^= bit) & bit)) bit >>= 1;
    if (i >= mirrored) continue;
    [re[i], re[mirrored], im[i], im[mirrored]] = [re[mirrored], re[i], im[mirrored], im[i]];
  }
  for (let half = 1, stride = n >> 1; half < n; half *= 2, stride >>= 1) {
    for (let start = 0; start < n; start += 2 * half) {
      for (let a = start, root = 0; a < start + half; a++, root += stride) {
        const b = a + half;
        const x = re[b] * cos[root] - im[b] * sin[root];
        const y = re[b] * sin[root] + im[b] * cos[root];
        re[b] = re[a] - x;
        im[b] = im[a] - y;
        re[a] += x;
        im[a] += y;
      }
    }
  }
}

/** Bluestein's transform for any length: a convolution with a chirp, padded to a power of two. */
function bluestein(signal: Wave): void {
  const n = signal[0].length;
  const size = 2 ** (32 - Math.clz32(2 * n - 2));
  let square = 0;
  const chirp = circle(n, (k) => (k > 0 ? (square = (square + 2 * k - 1) % (2 * n)) : 0) / n);
  const [padded, filter, roots] = [silence(size), silence(size), rootsFor(size)];
  multiply(padded, signal, chirp);
  for (let k = 0; k < n; k++) {
    filter[0][k] = filter[0][(size - k) % size] = chirp[0][k] / size;
    filter[1][k] = filter[1][(size - k) % size] = -chirp[1][k] / size;
  }
  radix2(padded, roots);
  radix2(filter, roots);
  multiply(padded, padded, filter);
  radix2(exchanged(padded), roots);
  multiply(signal, padded, chirp);
}

/** The discrete Fourier transform in place. */
export function fft(signal: Wave): void {
  const n = signal[0].length;
  if (n & (n - 1)) bluestein(signal);
  else radix2(signal, rootsFor(n));
}
