import type { Cursor } from '../engine/cursor.ts';
import { closeQuietly } from '../engine/driver.ts';
import { open } from '../engine/open.ts';
import { OPEN } from '../engine/protocol.ts';
import { isIterator } from '../engine/sync-sources.ts';
import type { Item, Source } from '../engine/types.ts';
import { badArgument, checkFunction } from '../errors/checks.ts';
import { INSPECT } from '../values/inspect.ts';
import { METHODS, type Reused } from './methods.generated.ts';
import { toAsync } from './operators.ts';
import { seq } from './seq.ts';
import { showStages, type StageList, withStage } from './stage-list.ts';

/** One run of a reusable chain: an ordinary chain. */
type Run = Record<string, (...args: unknown[]) => unknown> & { [OPEN](): Cursor<unknown> };

/** Whether a chain is async. For one made from a function, that shows only when it runs. */
type Mode = boolean | undefined;

const runOf = (source: unknown): Run => seq(source as Source) as unknown as Run;

const discard = (run: Run): void => void closeQuietly(run[OPEN]());

function isOneShot(value: unknown): boolean {
  const {
    getReader,
    on,
    [Symbol.asyncIterator]: iterate,
  } = Object(value) as Record<PropertyKey, unknown>;
  return isIterator(value) || !!getReader || (!!iterate && !!on);
}

function oneShotError(name: string): Error {
  return new TypeError(
    `${name}: an iterator or a stream can be read only once; use reusable(() => …) with a function that makes a new one`,
  );
}

/** A source without items, to check a stage's arguments without touching the real sources. */
const emptySource = (isAsync: Mode): Source => (isAsync ? toAsync([]) : []);

class ReusableChain {
  readonly #run: () => Run;
  readonly #isAsync: Mode;
  readonly #stages: StageList | undefined;

  static {
    const define = (
      name: string,
      value: (this: ReusableChain, ...args: unknown[]) => unknown,
    ): void => {
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
    };
    for (const name of Object.keys(METHODS.lazy)) {
      define(name, function (...args) {
        return this.#then(name, args, this.#rehearse(name, args));
      });
    }
    for (const name of Object.keys({ ...METHODS.within, ...METHODS.plain })) {
      define(name, function (...args) {
        return this.#call(name, args);
      });
    }
  }

  constructor(run: () => Run, isAsync: Mode, stages?: StageList) {
    this.#run = run;
    this.#isAsync = isAsync;
    this.#stages = stages;
  }

  pipe(...args: [fn: unknown, ...rest: unknown[]]): unknown {
    checkFunction('pipe', 'fn', args[0]);
    const kind = Object.prototype.toString.call(args[0]);
    if (kind.includes('Generator')) return this.#piped(args, kind.includes('Async'));
    // Only a call can tell whether any other function is a stage or a terminal.
    const result = this.#call('pipe', args);
    if (!isIterator(result)) return result;
    discard(result as Run);
    return this.#piped(args, (result as Run)[OPEN]().isAsync);
  }

  get [Symbol.iterator](): (() => Run) | undefined {
    if (this.#isAsync) return undefined;
    return () => {
      const run = this.#run();
      if (!run[OPEN]().isAsync) return run;
      discard(run);
      throw new TypeError('reusable: the source is async, so read it with for await');
    };
  }

  get [Symbol.asyncIterator](): (() => unknown) | undefined {
    if (this.#isAsync === false) return undefined;
    return () => {
      const run = this.#run();
      return run[OPEN]().isAsync ? run : run.toAsync();
    };
  }

  [OPEN](): Cursor<unknown> {
    return this.#run()[OPEN]();
  }

  [INSPECT](): string {
    return showStages('Reusable', this.#stages);
  }

  #call(name: string, args: unknown[]): unknown {
    const run = this.#run();
    try {
      return run[name](...args);
    } catch (error) {
      // After a bad argument the source is still the caller's, who here has no way to reach it.
      discard(run);
      throw error;
    }
  }

  #piped(args: unknown[], isAsync: Mode): ReusableChain {
    // Every run gets the same arguments. A stream that can be written to may be a target.
    if (args.some((arg) => isOneShot(arg) && !('write' in (arg as object))))
      throw oneShotError('pipe');
    return this.#then('pipe', args, isAsync);
  }

  #then(name: string, args: unknown[], isAsync: Mode): ReusableChain {
    return new ReusableChain(
      () => this.#call(name, args) as Run,
      isAsync,
      withStage(this.#stages, name),
    );
  }

  /** Builds the stage on empty sources, so that a bad argument throws now, and gives its mode. */
  #rehearse(name: string, args: unknown[]): Mode {
    const modes = [this.#isAsync];
    const refuse = (): never => {
      throw oneShotError(name);
    };
    const standIns = args.map((arg) => {
      // It may be an item, as in `prepend(iterator)`, so it is refused only if it is opened.
      if (isOneShot(arg)) return { [OPEN]: refuse, [Symbol.iterator]: refuse };
      if (!(arg instanceof ReusableChain)) return arg;
      modes.push(arg.#isAsync);
      return emptySource(arg.#isAsync);
    });
    const stage = runOf(emptySource(this.#isAsync))[name](...standIns) as Run;
    discard(stage);
    return stage[OPEN]().isAsync || (modes.includes(undefined) ? undefined : false);
  }
}

function fromFunction(make: () => unknown): ReusableChain {
  const used = new WeakSet<object>();
  const run = (): Run => {
    const source = make() as Source & object;
    const cursor = open('reusable', source, "the function's result");
    if (used.has(source)) {
      throw badArgument('reusable', "the function's result", 'a new iterator each time', source);
    }
    if (isOneShot(source)) used.add(source);
    return runOf({ [OPEN]: () => cursor });
  };
  const kind = Object.prototype.toString.call(make);
  return new ReusableChain(run, kind.includes('Generator') ? kind.includes('Async') : undefined);
}

/**
 * Starts a chain that can be read any number of times. Its stages give new reusable chains, and
 * each terminal or loop runs the whole chain afresh. `source` is something that can be iterated
 * again, such as an array, or a function that gives a new source for each run.
 *
 * A method that gives several chains or one with state (`tee`, `partition`, `peekable`) starts a
 * run, and gives one-shot chains.
 *
 * Memory: that of each run. Nothing is cached; for that, see `cached`.
 *
 * @throws TypeError if `source`, or a source given to a stage, is an iterator or a stream.
 *
 * @tasks iterate twice, reuse a chain, empty the second time
 *
 * @example
 * ```ts
 * import { reusable } from 'iterloom';
 *
 * const big = reusable([1, 20, 40]).filter((n) => n > 10);
 * big.sum() / big.ilen(); // => 30
 *
 * const keys = reusable(() => new Map([['a', 1]]).keys());
 * [...keys, ...keys]; // => ['a', 'a']
 * ```
 */
export function reusable<S extends Source>(source: S | (() => S)): Reused<S, Item<S>>;
export function reusable(source: Source | (() => Source)): unknown {
  if (source instanceof ReusableChain) return source;
  if (typeof source === 'function') return fromFunction(source);
  if (isOneShot(source)) throw oneShotError('reusable');
  return new ReusableChain(() => runOf(source), open('reusable', source).isAsync);
}
