export { circularShifts } from './circular-shifts.ts';
export { combinations, combinationsWithReplacement, distinctCombinations } from './combinations.ts';
export type { ProductOptions, ProductRow } from '../../engine/options/factors.ts';
export {
  nthCombination,
  nthCombinationWithReplacement,
  nthPermutation,
  nthProduct,
} from './nth.ts';
export { outerProduct } from './outer-product.ts';
export { partialProduct } from './partial-product.ts';
export { partitions } from './partitions.ts';
export {
  derangements,
  distinctPermutations,
  permutations,
  unmirroredPermutations,
} from './permutations.ts';
export { powerset, powersetOfSets } from './powerset.ts';
export { grayProduct, product } from './product.ts';
export {
  combinationIndex,
  combinationWithReplacementIndex,
  permutationIndex,
  productIndex,
  type Rank,
  type RankOptions,
} from './rank.ts';
export { setPartitions, type SetPartitionsOptions } from './set-partitions.ts';
