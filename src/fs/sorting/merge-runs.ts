import { type Flow, nextOf } from '../flow.ts';
import { addTo, type Block, emptyBlock, type Order } from './block.ts';

/** A run's place in a merge. Its key is that of its next item. */
interface Head {
  /** Earlier runs hold earlier items, and so win ties. */
  rank: number;
  run: Flow<Block>;
  block: Block;
  at: number;
  key: unknown;
  isOver: boolean;
}

/** A tree of losers: the next item costs one comparison a level, where a heap needs two. */
class Tournament {
  winner: Head;
  private readonly losers: Head[];
  private readonly compare: Order['compare'];

  constructor(heads: Head[], compare: Order['compare']) {
    this.compare = compare;
    this.losers = [...heads];
    const winners = [...heads, ...heads];
    for (let node = heads.length - 1; node > 0; node--) {
      const [a, b] = [winners[2 * node], winners[2 * node + 1]];
      [winners[node], this.losers[node]] = this.beats(a, b) ? [a, b] : [b, a];
    }
    this.winner = winners[1];
  }

  /** Finds the winner again, after the last one has moved on. */
  replay(): void {
    const { losers } = this;
    let { winner } = this;
    for (let node = (losers.length + winner.rank) >> 1; node > 0; node >>= 1) {
      const other = losers[node];
      if (this.beats(other, winner)) {
        losers[node] = winner;
        winner = other;
      }
    }
    this.winner = winner;
  }

  /** Moves items to `output` in order, until the winner's block is used up. */
  drainInto(output: Block): void {
    for (; ; this.replay()) {
      const { winner } = this;
      const { items, keys } = winner.block;
      addTo(output, items[winner.at], winner.key);
      if (++winner.at === items.length) return;
      winner.key = keys[winner.at];
    }
  }

  private beats(a: Head, b: Head): boolean {
    if (a.isOver || b.isOver) return b.isOver;
    return (this.compare(a.key, b.key) || a.rank - b.rank) < 0;
  }
}

function* advance(head: Head): Flow<never> {
  const block = yield* nextOf(head.run);
  head.isOver = !block;
  head.block = block ?? { items: [], keys: [] };
  head.at = 0;
  head.key = head.block.keys[0];
}

/** Merges sorted runs, stably, holding one block of each. */
export function* mergeRuns(runs: Flow<Block>[], order: Order): Flow<Block> {
  const block = emptyBlock(order);
  const heads = runs.map((run, rank): Head => ({
    rank,
    run,
    block,
    at: 0,
    key: null,
    isOver: false,
  }));
  for (const head of heads) yield* advance(head);
  const tournament = new Tournament(heads, order.compare);
  for (; !tournament.winner.isOver; tournament.replay()) {
    const output = emptyBlock(order);
    tournament.drainInto(output);
    yield output;
    yield* advance(tournament.winner);
  }
}
