import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkArray, checkOptions } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';
import { checkEach } from './zip-offset.ts';

/** Options of `interleaveEvenly`. */
export interface InterleaveEvenlyOptions {
  /** How many items to take from each source. Needed for those without a `length` or `size`. */
  lengths?: readonly number[] | undefined;
}

/** Whose turn it is, as in drawing a line: the longest source sets the pace for the others. */
function* schedule(lengths: readonly number[]): Generator<number, undefined> {
  const order = [...lengths.keys()].sort((a, b) => lengths[b] - lengths[a]);
  const rounds = lengths[order[0]];
  const head = lengths.length > 1 ? Math.floor(rounds / lengths.length) : 0;
  const taken = lengths.map(() => 0);
  for (let round = 1; round <= rounds; round++) {
    for (const source of order) {
      if (taken[source] * rounds + head >= round * lengths[source]) continue;
      taken[source]++;
      yield source;
    }
  }
}

class ScheduledCursor<T> extends Junction<T> {
  private readonly turns: Iterator<number, undefined>;
  private turn: number | undefined;

  constructor(sources: readonly Cursor<T>[], turns: Iterator<number, undefined>) {
    super(sources);
    this.turns = turns;
  }

  pull(): Pulled<T> {
    this.turn ??= this.turns.next().value;
    if (this.turn === undefined) return this.stop();
    const item = this.sources[this.turn].pull();
    if (item === DONE) {
      throw new TooShortError(`interleaveEvenly: source ${this.turn + 1} is short of its length`);
    }
    if (item !== WAIT) this.turn = undefined;
    return item;
  }
}

function lengthOf(sequence: unknown): number {
  // A string is read by code point, which its `length` does not count.
  const sized = (typeof sequence === 'string' ? Array.from(sequence) : sequence) as {
    length?: unknown;
    size?: unknown;
  };
  const length = sized.length ?? sized.size;
  if (typeof length === 'number') return length;
  throw badArgument('interleaveEvenly', 'a source', 'sized, or lengths given', sequence);
}

/**
 * Yields the items of all the sequences, with those of each spread evenly through the output.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if a source has fewer items than its entry in `lengths`.
 *
 * @example
 * ```ts
 * import { interleaveEvenly } from 'iterloom';
 *
 * [...interleaveEvenly([[1, 2, 3, 4, 5], 'ab'])]; // => [1, 2, 'a', 3, 4, 'b', 5]
 * ```
 */
export function interleaveEvenly<C extends Source[]>(
  sequences: readonly [...C],
  options: InterleaveEvenlyOptions = {},
): Lazy<Combined<C>, Item<C[number]>> {
  checkArray('interleaveEvenly', 'sequences', sequences);
  checkOptions('interleaveEvenly', options);
  const sources = openAll<Item<C[number]>>('interleaveEvenly', sequences);
  const given = options.lengths ?? sequences.map(lengthOf);
  const lengths = checkEach('interleaveEvenly', 'lengths', given, sources.length, 0);
  return lazy(new ScheduledCursor(sources, schedule([...lengths])));
}
