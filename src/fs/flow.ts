import { type Closing, Cursor } from '../engine/cursor.ts';
import { Driver } from '../engine/driver.ts';
import { type Pulled, WAIT } from '../engine/signals.ts';
import { Waiters } from '../engine/waiting.ts';
import { abortable } from '../text/abortable.ts';
import { Step, type Steps } from './steps.ts';

/**
 * Steps that also yield items, such as the blocks of a file. A flow may be dropped at any `yield`,
 * so what takes a step to close belongs to its `Resource`.
 */
export type Flow<T = Uint8Array> = Generator<T | Step, void, undefined>;

/** The next item of a flow, or undefined at its end. */
export function* nextOf<T>(flow: Flow<T>): Steps<T | undefined> {
  for (;;) {
    const { done, value } = flow.next();
    if (done) return undefined;
    if (!(value instanceof Step)) return value;
    yield value;
  }
}

/** What a flow reads from, and must close. */
export interface Resource {
  readonly isAsync: boolean;
  close(): Closing;
}

/** Hands a flow's items to a pipeline. Its steps block, unless the resource is async. */
export class FlowCursor<T> extends Cursor<T> {
  readonly isAsync: boolean;
  private readonly resource: Resource;
  private readonly flow: Flow<T>;
  private readonly waiters = new Waiters();
  private isInStep = false;

  constructor(resource: Resource, flow: Flow<T>) {
    super();
    this.isAsync = resource.isAsync;
    this.resource = resource;
    this.flow = flow;
  }

  pull(): Pulled<T> {
    while (!this.isInStep) {
      const { done, value } = this.flow.next();
      if (done) return this.stop();
      if (!(value instanceof Step)) return value;
      this.isInStep = this.isAsync;
      if (this.isAsync) value.start(this.endStep);
      else value.run();
    }
    return this.waiters.wait();
  }

  private readonly endStep = (): void => {
    this.isInStep = false;
    this.waiters.wake();
  };

  protected override release(): Closing {
    this.waiters.wake();
    this.flow.return();
    return this.resource.close();
  }
}

/** Like `awaitSteps`, but a signal ends it in mid-step, and the resource is closed however it ends. */
export function awaitAndClose<R>(
  name: string,
  resource: Resource,
  steps: Steps<R>,
  signal?: AbortSignal,
): Promise<R> {
  let result: R;
  function* flow(): Flow<never> {
    result = yield* steps;
  }
  const cursor = abortable(name, new FlowCursor(resource, flow()), signal);
  return new Driver(cursor).request(() => (cursor.pull() === WAIT ? WAIT : result));
}
