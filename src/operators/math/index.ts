export { convolve } from './convolve.ts';
export { type Complex, dft, idft } from './dft.ts';
export { dotProduct } from './dot-product.ts';
export { sumOfSquares } from './sum-of-squares.ts';
export { factor } from './factor.ts';
export { totient } from './totient.ts';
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
export { sieve } from './sieve.ts';
export { nthPrime } from './nth-prime.ts';
export { subfactorial } from './subfactorial.ts';
export { sum } from './sum.ts';
