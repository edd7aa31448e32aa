import { exempt, type Table, value } from '../contract.ts';

const holds = true;

/** The same numbers for each call, so that its results can be compared. */
function fixed() {
  let state = 1;
  return { random: () => (state = (state * 48271) % 2147483647) / 2147483647 };
}

export default {
  seededRandom: exempt('gives a function'),
  sample: [
    value((k) => [k.source(), 3, fixed()]),
    value((k) => [k.source(), 3, { ...fixed(), weights: { next: () => ({ value: 2 }) } }]),
  ],
  shuffled: value((k) => [k.source(), { ...fixed(), mustDiffer: true }], { holds }),
  randomProduct: value((k) => [k.source(), k.source([2, 7]), { ...fixed(), repeat: 2 }], { holds }),
  randomPermutation: [
    value((k) => [k.source(), fixed()], { holds }),
    value((k) => [k.source(), { ...fixed(), r: 3 }]),
  ],
  randomCombination: value((k) => [k.source(), 3, fixed()]),
  randomCombinationWithReplacement: value((k) => [k.source(), 3, fixed()], { holds }),
  randomDerangement: value((k) => [k.source(), fixed()], { holds }),
} satisfies Table;
