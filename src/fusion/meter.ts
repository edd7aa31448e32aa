import { type Cursor, Stage } from '../engine/cursor.ts';
import { type Pulled, WAIT } from '../engine/signals.ts';

/** Counts pulls, and pauses the pipeline when there have been `limit` of them. */
class Meter<T> extends Stage<T> {
  count = 0;

  constructor(
    source: Cursor<T>,
    private readonly limit: number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    return this.count++ === this.limit ? WAIT : this.source.pull();
  }
}

interface Rewirable {
  source: Cursor<unknown>;
}

/**
 * Pulls a terminal, but only until `limit` items have entered it or its `first` stage. A terminal
 * does not return between items, so for the length of the pull a meter stands in front of each.
 * The count is above the limit if that is what ended the pull.
 */
export function pullMetered<T>(
  terminal: Cursor<T> & Rewirable,
  first: Rewirable,
  limit: number,
): [Pulled<T>, count: number] {
  const inner = (first.source = new Meter(first.source, limit));
  const outer = (terminal.source = new Meter(terminal.source, limit));
  try {
    return [terminal.pull(), Math.max(inner.count, outer.count)];
  } finally {
    terminal.source = outer.source;
    first.source = inner.source;
  }
}
