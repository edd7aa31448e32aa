// The report's own aggregators. Its counts are exact up to millions of lines and phrases, which
// approxDistinct is not, and approxTop would have to hold each of those phrases as a string.
import type { Aggregated, Aggregator } from 'iterloom/aggregates';
import { DistinctCount } from './distinct-count.ts';
import { Tally } from './tally.ts';
import { wordsOf } from './words.ts';

const MAX_EXACT_LINES = 2 ** 23;
const MAX_EXACT_PHRASES = 2 ** 21;

export function distinctLines(): Aggregator<string, DistinctCount, DistinctCount> {
  return {
    start: () => new DistinctCount(MAX_EXACT_LINES),
    add(distinct, line) {
      distinct.add(line);
      return distinct;
    },
    finish: (distinct) => distinct,
  };
}

/** The `top` commonest runs of `length` words. */
export function commonest(
  top: number,
  length: number,
): Aggregator<string, Tally, { tally: Tally; phrase: string[] }> {
  return {
    start: () => ({ tally: new Tally(top, MAX_EXACT_PHRASES), phrase: [] }),
    add(state, word) {
      const { tally, phrase } = state;
      if (phrase.length < length) phrase.push(word);
      else {
        for (let i = 1; i < length; i++) phrase[i - 1] = phrase[i];
        phrase[length - 1] = word;
      }
      if (phrase.length === length) tally.add(phrase);
      return state;
    },
    finish: ({ tally }) => tally,
  };
}

/** Takes lines, and hands their words to a record of aggregators. */
export function overWords<A extends Record<string, Aggregator<string, unknown>>>(
  spec: A,
): Aggregator<string, Aggregated<A>, unknown[]> {
  const all = Object.values(spec);
  return {
    start: () => all.map((one) => one.start()),
    add(states, line) {
      for (const word of wordsOf(line)) {
        for (let i = 0; i < all.length; i++) states[i] = all[i].add(states[i], word);
      }
      return states;
    },
    finish: (states) =>
      Object.fromEntries(
        Object.keys(spec).map((field, i) => [field, all[i].finish(states[i])]),
      ) as Aggregated<A>,
  };
}
