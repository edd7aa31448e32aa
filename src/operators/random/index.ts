export { randomCombination, randomCombinationWithReplacement } from './random-combination.ts';
export {
  randomDerangement,
  randomPermutation,
  type RandomPermutationOptions,
} from './random-permutation.ts';
export { randomProduct, type RandomProductOptions } from './random-product.ts';
export type { RandomOptions } from '../../engine/options/randomness.ts';
export { sample, type SampleOptions } from './sample.ts';
export { seededRandom } from './seeded-random.ts';
export { shuffled, type ShuffledOptions } from './shuffled.ts';
