import { exempt, lazy, type Table } from '../contract.ts';

const holds = true;
/** Each result is as long as the input. */
const long = { holds, superlinear: true } as const;
const pairs = lazy((k) => [k.source(), 2], { holds });
const ofPools = exempt('takes whole pools, not sources');

export default {
  product: lazy((k) => [k.source(), k.source([2, 7]), { repeat: 2 }], { holds }),
  grayProduct: lazy((k) => [k.source(), k.source([2, 7])], { holds }),
  partialProduct: [
    lazy((k) => [k.source(), k.source([2, 7])], { reads: 2 }),
    lazy((k) => [k.source(), k.source([2, 7]), { repeat: 2 }], { reads: 2, holds }),
  ],
  outerProduct: lazy((k) => [k.source(), k.source([2, 7]), k.fn((x, y) => x * 10 + y)], {
    reads: 3,
    ...long,
  }),
  permutations: pairs,
  combinations: pairs,
  combinationsWithReplacement: pairs,
  distinctPermutations: lazy((k) => [k.source(), 2], { holds, inspects: true }),
  distinctCombinations: pairs,
  unmirroredPermutations: pairs,
  derangements: pairs,
  circularShifts: lazy((k) => [k.source()], long),
  partitions: lazy((k) => [k.source()], long),
  setPartitions: lazy((k) => [k.source(), { minSize: 2 }], long),
  powerset: lazy((k) => [k.source()], { holds }),
  powersetOfSets: lazy((k) => [k.source()], { holds }),
  nthProduct: ofPools,
  nthPermutation: ofPools,
  nthCombination: ofPools,
  nthCombinationWithReplacement: ofPools,
  productIndex: ofPools,
  permutationIndex: ofPools,
  combinationIndex: ofPools,
  combinationWithReplacementIndex: ofPools,
} satisfies Table;
