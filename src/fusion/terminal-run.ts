import type { Reader } from '../engine/accelerator.ts';
import { type Pulled, SKIP, WAIT } from '../engine/signals.ts';
import { thresholds } from './code-for.ts';
import type { Forms } from './forms.ts';
import { pullMetered } from './meter.ts';
import { signalOf, takeOver } from './outcome.ts';
import { pullShared } from './shared-code.ts';
import { sizeOf } from './size.ts';
import { Trial } from './trial.ts';

/**
 * Even a long source gets a few items to show that the pipeline does not stop at once: this many in
 * shared code, or else through the cursors.
 */
const SHARED_START = 32;
const CURSORS_START = 4;

/** A loop returns this often, since code that is optimised in the middle of a call is slower. */
const ROUNDS = 100;

/** Pulls a terminal by shared code or its cursors until it proves long, and then by its own code. */
export class TerminalRun<T> extends Trial<T> implements Reader<T> {
  private loop: Forms['terminal'] | undefined = undefined;
  /** How many items the cursors may read when the loop next leaves something to them. */
  private detour = 1;

  pull(): Pulled<T> {
    for (;;) {
      if (this.loop === undefined && this.read >= this.limit) this.loop = this.lookUp('terminal');
      const signal = this.loop === undefined ? this.pullOnTrial() : this.pullByLoop(this.loop);
      if (signal !== SKIP) return signal;
    }
  }

  /** This and `pullOnTrial` give `SKIP` if the pull is to go on in another way. */
  private pullByLoop(loop: Forms['terminal']): Pulled<T> | typeof SKIP {
    const { cursor } = this;
    let outcome;
    do outcome = loop(cursor, ROUNDS);
    while (outcome === SKIP);
    if (outcome === undefined) {
      // The pipeline has changed: a cursor has closed, or a number has become something else.
      this.loop = undefined;
      return SKIP;
    }
    if (signalOf(outcome) === WAIT) return WAIT;
    // The end of one source may be followed by a long stretch of the next.
    const [pulled, count] = pullMetered(cursor, (this.detour *= 2));
    return count > this.detour && pulled === WAIT ? SKIP : pulled;
  }

  private pullOnTrial(): Pulled<T> | typeof SKIP {
    const { cursor, limit, read } = this;
    if (cursor.isAsync) return this.pullCounting();
    const isStarting = read === 0 && limit === thresholds.lookUp;
    const rounds = Math.min(limit - read, isStarting ? SHARED_START : ROUNDS);
    const outcome = pullShared(cursor, rounds);
    if (outcome !== undefined && outcome !== SKIP) return takeOver(cursor, outcome);
    const size = isStarting ? sizeOf(cursor) : NaN;
    if (size >= limit) this.limit = Math.min(limit, outcome ? rounds : CURSORS_START);
    if (outcome === undefined) return size < limit ? cursor.pull() : this.pullCounting();
    this.read += rounds;
    return SKIP;
  }
}
