// A run looks for its code after each stretch of items that it has read without. Stretches grow, so
// the lookups stay a small share of the work.
import { firstStretch, type Reader } from '../engine/accelerator.ts';
import type { Cursor } from '../engine/cursor.ts';
import { DONE, isSignal, isSkip, type Pulled, type Signal } from '../engine/signals.ts';
import { push } from '../engine/steps/push.ts';
import { hasEnded, StepCursor, through } from '../engine/steps/step-cursor.ts';
import type { Stepped, Terminal } from '../engine/steps/stepper.ts';
import { callSite } from './call-site.ts';
import { canFuse, codeFor } from './code-for.ts';
import type { Forms } from './compile.ts';
import { earn } from './loop-budget.ts';
import { itemsGiven, itemsLeft } from './progress.ts';

/** A loop returns this often, since code that is optimised in the middle of a call is slower. */
const ROUNDS = 100;
const LONGEST_STRETCH = 65_536;
/** To wait for a promise takes about as long as to read so many items. */
const ITEMS_PER_WAIT = 9;
const LONG_SOURCE = 20_000;

const stretchAfter = (stretch: number): number => Math.min(4 * stretch + 1, LONGEST_STRETCH);

/** A rehearsal gets one round for so many items of the stretch before it. */
const ITEMS_PER_REHEARSED_ROUND = 128;

/** What generated code gives, or else undefined where the cursors must read on. */
function settled<T>(cursor: Cursor<unknown>, output: T): T | undefined {
  return isSignal(output) && output === DONE && !hasEnded(cursor) ? undefined : output;
}

function runLoop(
  loop: Forms['terminal'],
  stage: Cursor<unknown>,
  rounds: number,
): Stepped<undefined> {
  const outcome = loop(stage, rounds);
  if (typeof outcome !== 'object') return settled(stage, outcome);
  const [object, method] = outcome;
  return settled(stage, (object as Record<string, () => Signal>)[method]());
}

/** Tells the work of each stretch. A stage that yields little hides some of it from its reader. */
class Work {
  /** A source may have been partly read before the run began, so this starts with the first stretch. */
  private given = Infinity;

  constructor(private readonly cursor: Cursor<unknown>) {}

  ofStretch(read: number): number {
    const before = this.given;
    this.given = itemsGiven(this.cursor);
    return Math.max(read, this.given - before);
  }
}

/** Gives a sync terminal the items that are left after the first stretch. */
export function finishLong<T>(source: Cursor<T>, terminal: Terminal<T, unknown>): void {
  const stage = through(source, terminal);
  let site: string | undefined;
  if (canFuse() && itemsLeft(source) > LONG_SOURCE) {
    // Finding the site takes as long as a stretch, so more work must come before it.
    if (push(source, terminal, 3 * firstStretch) === DONE) return;
    site = callSite();
  }
  const work = new Work(source);
  let stretch = firstStretch;
  let outcome: Stepped<undefined>;
  const rehearse = (loop: Forms['terminal']): void => {
    outcome = runLoop(loop, stage, Math.min(stretch / ITEMS_PER_REHEARSED_ROUND, ROUNDS));
  };
  do {
    const loop = codeFor(stage, 'terminal', work.ofStretch(stretch), { site, rehearse });
    if (loop) {
      do outcome = runLoop(loop, stage, ROUNDS);
      while (outcome !== DONE && outcome !== undefined);
    }
    stretch = stretchAfter(stretch);
  } while (outcome !== DONE && !stage.isClosed && push(source, terminal, stretch) !== DONE);
}

/** Reads an iterator's cursor, or the stage of a terminal that may have to wait. */
export class LongRun<T> implements Reader<T> {
  private readonly stage: StepCursor<unknown, T> | undefined;
  private code: (() => Stepped<T>) | undefined = undefined;
  private stretch = firstStretch;
  private work: Work | undefined = undefined;

  constructor(
    private readonly cursor: Cursor<T>,
    private readonly isTerminal: boolean,
    private read = 0,
  ) {
    this.stage = cursor instanceof StepCursor ? cursor : undefined;
  }

  pull(): Pulled<T> {
    for (;;) {
      let output = this.code === undefined ? this.advance() : this.code();
      if (isSignal(output) && this.code !== undefined && !this.isTerminal)
        output = settled(this.cursor, output) ?? this.advance();
      if (isSignal(output) || !(this.isTerminal || isSkip(output))) return output;
    }
  }

  private advance(): Stepped<T> {
    const output = this.stage === undefined ? this.cursor.pull() : this.stage.advance();
    // After a signal, a stage may be on a detour that it will soon be back from.
    if (isSignal(output)) this.read += ITEMS_PER_WAIT;
    else if (++this.read >= this.stretch) this.lookUp();
    return output;
  }

  private lookUp(): void {
    const { cursor } = this;
    const read = (this.work ??= new Work(cursor)).ofStretch(this.read);
    this.read = 0;
    this.stretch = stretchAfter(this.stretch);
    if (this.isTerminal) {
      const loop = codeFor(cursor, 'terminal', read);
      this.code = loop && (() => runLoop(loop, cursor, ROUNDS) ?? this.advance());
    } else {
      this.code = codeFor(cursor, 'pull', read)?.(cursor) as (() => Pulled<T>) | undefined;
      earn(read);
    }
  }
}
