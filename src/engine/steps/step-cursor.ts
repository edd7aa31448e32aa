import { strictChecks } from '../../errors/strict-checks.ts';
import { accelerator, firstStretch } from '../accelerator.ts';
import { closeInOrder } from '../closing.ts';
import { type Closing, Cursor, ended } from '../cursor.ts';
import { DONE, isSignal, isSkip, type Pulled, type Signal, SKIP, WAIT } from '../signals.ts';
import { ArrayCursor, IteratorCursor } from '../sync-sources.ts';
import { laneOf, LIMITED, stepIn } from './lanes.ts';
import { PendingCall } from './pending-call.ts';
import type { Stepped, Stepper } from './stepper.ts';

/**
 * The cursor of every `Stepper`. It is one class, with all its fields set from the start, because
 * the runtime makes and reads objects several times faster where they all have one shape.
 *
 * @cold
 */
export class StepCursor<In, Out = In> extends Cursor<Out> {
  readonly isAsync: boolean;
  readonly source: Cursor<In>;
  readonly stepper: Stepper<In, Out>;
  readonly lane: number;
  /** What `advance` does in place of a step, if the stage has ended or awaits its callback. */
  detour: (() => Stepped<Out>) | undefined = undefined;
  /** The stage after this one, while a terminal pushes items through both. */
  next: StepCursor<unknown> | undefined = undefined;
  call: PendingCall | undefined = undefined;

  /** Use `through`. This only stores, which keeps it small enough for the runtime to inline. */
  constructor(source: Cursor<In>, stepper: Stepper<In, Out>, lane: number, isAsync: boolean) {
    super();
    this.isAsync = isAsync;
    this.source = source;
    this.stepper = stepper;
    this.lane = lane;
    this.isClosed = undefined;
  }

  /** Reads at most one item from the source of all the steps up to here, and takes it through them. */
  advance(): Stepped<Out> {
    if (this.detour !== undefined) return this.detour();
    if (this.lane === LIMITED && this.stepper.isOver?.()) return this.stop();
    const { source } = this;
    // Strict mode watches each cursor's `pull`.
    const isStep = source instanceof StepCursor && strictChecks === undefined;
    const item = (isStep ? source.advance() : source.pull()) as Stepped<In>;
    if (isSkip(item)) return SKIP;
    if (isSignal(item)) return this.afterSource(item);
    const output = stepIn(this.lane, this.stepper, item);
    return isSignal(output) ? this.afterStep(output, item) : output;
  }

  pull(): Pulled<Out> {
    for (let skipped = 1; ; skipped++) {
      const output = this.advance();
      if (!isSkip(output)) return output;
      // Whoever pulls sees only the outputs, and would not know that this is a long run.
      const reader = skipped === firstStretch ? accelerator?.reader(this, skipped) : undefined;
      if (reader) return reader.pull();
    }
  }

  /** Gives `SKIP` if the stage may have items left to yield. */
  afterSource(signal: Signal): Signal | typeof SKIP {
    if (signal === WAIT) return signal;
    // A callback further up has read or closed this stage in the meantime.
    if (this.detour !== undefined) return SKIP;
    if (!this.stepper.rest) return signal;
    const items = this.stepper.rest();
    const rest = Array.isArray(items) ? new ArrayCursor<Out>(items) : new IteratorCursor(items);
    this.adopt?.(rest);
    this.divert(() => rest.pull());
    return SKIP;
  }

  afterStep(signal: Signal, item: In): Signal {
    if (signal === DONE) return this.stop();
    (this.call as PendingCall).item = item;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on this object
    this.divert(this.resume);
    return WAIT;
  }

  /** Runs the step again for the item whose callback was awaited. */
  private resume(): Stepped<Out> {
    const call = this.call as PendingCall;
    if (call.isRunning) return call.wait();
    this.detour = undefined;
    const output = this.stepper.step(call.item as In);
    return isSignal(output) ? this.stop() : output;
  }

  private divert(detour: () => Stepped<Out>): void {
    if (!this.isClosed) this.endWith(detour as () => Signal);
  }

  override endWith(pull: () => Signal): void {
    this.detour = pull;
  }

  override close(): Closing {
    if (this.isAsync) return super.close();
    // The same, without the code that all cursors share, which costs more than a short run.
    if (this.isClosed) return;
    this.isClosed = true;
    this.endWith(ended);
    return this.source.close();
  }

  protected override release(): Closing {
    return this.call?.work ? closeInOrder([this.call, this.source]) : this.source.close();
  }
}

/** The cursor that takes the items of `source` through one step. */
export function through<In, Out>(source: Cursor<In>, step: Stepper<In, Out>): StepCursor<In, Out> {
  const stage = new StepCursor(source, step, laneOf(step), source.isAsync);
  if (stage.isAsync && step.callback) stage.call = new PendingCall(step);
  return stage;
}

/**
 * For a reader that has gone past the steps up to `last`, and met a `DONE`. It tells them of that,
 * and whether they have ended too, or else must be read again.
 */
export function hasEnded(last: Cursor<unknown>): boolean {
  if (!(last instanceof StepCursor)) return true;
  return last.detour === undefined && hasEnded(last.source) && last.afterSource(DONE) === DONE;
}
