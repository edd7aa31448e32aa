import { strictChecks } from '../../errors/strict-checks.ts';
import { accelerator, firstStretch } from '../accelerator.ts';
import { closeInOrder } from '../closing.ts';
import { type Closing, Cursor, ended } from '../cursor.ts';
import { DONE, isSignal, isSkip, type Pulled, type Signal, SKIP, WAIT } from '../signals.ts';
import { ArrayCursor, IteratorCursor } from '../sync-sources.ts';
import { FilterStep } from './filter.ts';
import { MapStep } from './map.ts';
import { PendingCall } from './pending-call.ts';
import type { Stepped, Stepper, Stopper } from './stepper.ts';

/** Goes up whenever any stage takes a detour, so that a push can notice with one test. */
export let detourCount = 0;

/** The lanes of `push`: the steps that it has a call of their own for. */
export const OTHER = 0;
export const MAP = 1;
export const FILTER = 2;

/**
 * The cursor of every `Stepper`. It is one class, with all its fields set from the start, because
 * the runtime makes and reads objects several times faster where they all have one shape.
 *
 * @cold
 */
export class StepCursor<In, Out = In> extends Cursor<Out> implements Stopper {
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
    const { source } = this;
    // Strict mode watches each cursor's `pull`.
    const isStep = source instanceof StepCursor && strictChecks === undefined;
    const item: Stepped<In> = isStep
      ? (source as StepCursor<unknown, In>).advance()
      : source.pull();
    if (isSkip(item)) return SKIP;
    if (isSignal(item)) return this.afterSource(item);
    const output = this.stepper.step(item, this);
    if (isSkip(output)) return SKIP;
    if (isSignal(output)) return this.afterStep(output, item);
    return output;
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

  afterSource(signal: Signal): Signal | typeof SKIP {
    if (signal === WAIT || !this.stepper.rest || this.isClosed) return signal;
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
    const output = this.stepper.step(call.item as In, this);
    return isSignal(output) ? this.stop() : output;
  }

  stopAfterThis(): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on this object
    this.divert(this.stopNow);
  }

  /** A stage that reads ahead may have replaced `stop` in the meantime. */
  private stopNow(): Signal {
    return this.stop();
  }

  private divert(detour: () => Stepped<Out>): void {
    if (!this.isClosed) this.endWith(detour as () => Signal);
  }

  override endWith(pull: () => Signal): void {
    this.detour = pull;
    detourCount = (detourCount + 1) | 0;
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
  const lane = step instanceof MapStep ? MAP : step instanceof FilterStep ? FILTER : OTHER;
  const stage = new StepCursor(source, step, lane, source.isAsync);
  if (stage.isAsync && step.callback) stage.call = new PendingCall(step);
  return stage;
}
