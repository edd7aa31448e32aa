export { convolve } from './convolve.ts';
export { type Complex, dft, idft } from './dft.ts';
export { dotProduct, sumOfSquares } from './dot-product.ts';
export { factor, totient } from './factor.ts';
export { isPrime } from './is-prime.ts';
export { matmul } from './matmul.ts';
export { mean } from './mean.ts';
export { multinomial } from './multinomial.ts';
export { polynomialDerivative, polynomialEval, polynomialFromRoots } from './polynomials.ts';
export {
  runningMax,
  runningMean,
  runningMedian,
  runningMin,
  type RunningOptions,
  runningStatistics,
  type Statistics,
} from './running.ts';
export { nthPrime, sieve } from './sieve.ts';
export { subfactorial } from './subfactorial.ts';
export { sum } from './sum.ts';
