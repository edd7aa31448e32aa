import { type Cursor, Stage } from '../engine/cursor.ts';
import { isLayer } from '../engine/shapes/layers.ts';
import { type Pulled, WAIT } from '../engine/signals.ts';
import { Waiters } from '../engine/waiting.ts';
import { isInlinable } from './layout.ts';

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
    if (this.count++ !== this.limit) return this.source.pull();
    // The reader may be a callback's own `next()`, which only a waking brings back.
    const readers = new Waiters();
    readers.wait();
    readers.wake();
    return WAIT;
  }
}

interface Rewirable {
  source: Cursor<unknown>;
}

/** The last stage, the first that generated code would take in, and those that read an expansion. */
function busiestStages(last: Stage<unknown>): Rewirable[] {
  const stages: Rewirable[] = [];
  for (let stage = last; ;) {
    const { source } = stage;
    const isFirst = !(source instanceof Stage && isInlinable(source));
    // A layer shows its source to others, who would keep the meter.
    const isBusy = stage === last || isFirst || source.expands || isLayer(source);
    if (isBusy && !isLayer(stage)) stages.push(stage);
    if (isFirst) return stages;
    stage = source;
  }
}

/**
 * Pulls a pipeline, but only until `limit` items have entered one of its stages. A pull may read any
 * number of items before it returns, so for the length of it meters stand between the stages.
 * The limit ends the pull with `WAIT`, and a count above it.
 */
export function pullMetered<T>(last: Cursor<T>, limit: number): [Pulled<T>, count: number] {
  const stages = last instanceof Stage ? busiestStages(last) : [];
  const meters = stages.map((stage) => (stage.source = new Meter(stage.source, limit)));
  try {
    return [last.pull(), meters.reduce((most, { count }) => Math.max(most, count), 0)];
  } finally {
    stages.forEach((stage, at) => (stage.source = meters[at].source));
  }
}
