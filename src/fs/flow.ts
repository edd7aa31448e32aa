import { type Closing, Cursor } from '../engine/cursor.ts';
import { Driver } from '../engine/driver.ts';
import { type Pulled, WAIT } from '../engine/signals.ts';
import { Task, Waiters } from '../engine/waiting.ts';
import { abortable } from '../text/abortable.ts';

// Work that is done once a block is written as generators, which yield `WAIT` where async code
// would await. Over sync input they never do, so one generator serves both.

/** Work that ends in an `R`. Run it with `yield*`. */
export type Routine<R> = Generator<typeof WAIT, R, undefined>;

/** Work that yields items. */
export type Flow<T = Uint8Array> = Generator<T | typeof WAIT, void, undefined>;

/** The `await` of these generators. */
export function* settle<T>(work: T | Promise<T>): Routine<T> {
  if (!(work instanceof Promise)) return work;
  const task = new Task<T>().start(work);
  while (task.isRunning) yield task.wait();
  return task.poll() as T;
}

/** The next item of a flow, or undefined at its end. */
export function* nextOf<T>(flow: Flow<T>): Routine<T | undefined> {
  for (;;) {
    const { done, value } = flow.next();
    if (done) return undefined;
    if (value !== WAIT) return value;
    yield WAIT;
  }
}

/** What a flow reads from, and must close. */
export interface Resource {
  readonly isAsync: boolean;
  close(): Closing;
}

export class FlowCursor<T> extends Cursor<T> {
  private readonly resource: Resource;
  private readonly flow: Flow<T>;
  private readonly waiters = new Waiters();

  constructor(resource: Resource, flow: Flow<T>) {
    super(resource.isAsync);
    this.resource = resource;
    this.flow = flow;
  }

  pull(): Pulled<T> {
    const { done, value } = this.flow.next();
    if (done) return this.stop();
    return value === WAIT ? this.waiters.wait() : value;
  }

  protected override release(): Closing {
    this.waiters.wake();
    this.flow.return();
    return this.resource.close();
  }
}

/** Runs steps to their result, and closes the resource however they end. */
export function run<R>(
  name: string,
  resource: Resource,
  steps: Routine<R>,
  signal?: AbortSignal,
): Promise<R> {
  let result: R;
  function* flow(): Flow<never> {
    result = yield* steps;
  }
  const cursor = abortable(name, new FlowCursor(resource, flow()), signal);
  return new Driver(cursor).request(() => (cursor.pull() === WAIT ? WAIT : result));
}
