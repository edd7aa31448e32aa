import { type Reader, readerOf } from '../engine/accelerator.ts';
import { AsyncCursorIterator, DRIVER } from '../engine/async-iterator.ts';
import type { Cursor } from '../engine/cursor.ts';
import { closeQuietly, type Driver } from '../engine/driver.ts';
import { withMembers } from '../engine/members.ts';
import { open } from '../engine/open.ts';
import { OPEN } from '../engine/protocol.ts';
import { FilterStep } from '../engine/steps/filter.ts';
import { FILTER, MAP } from '../engine/steps/lanes.ts';
import { MapStep } from '../engine/steps/map.ts';
import { ReduceTerminal } from '../engine/steps/reduce.ts';
import { StepCursor } from '../engine/steps/step-cursor.ts';
import { finishSync } from '../engine/steps/terminal.ts';
import { CURSOR, READER, SyncIterator } from '../engine/sync-iterator.ts';
import { isIterator } from '../engine/sync-sources.ts';
import type { Item, Source } from '../engine/types.ts';
import { checkFunction } from '../errors/checks.ts';
import { startFusion } from '../fusion/fuse.ts';
import { isPromise } from '../values/built-ins.ts';
import { INSPECT } from '../values/inspect.ts';
import { type Chained, METHODS } from './methods.generated.ts';
import { PipeCursor } from './pipe.ts';
import { showStages, type StageList, withStage } from './stage-list.ts';

type LazyResult = SyncIterator<unknown> | AsyncCursorIterator<unknown>;
type Chain = LazyResult & { [STAGES]?: Stages };
type Callback = (...args: unknown[]) => unknown;
type Stages = StageList | undefined;
type Operator = (source: unknown, ...args: unknown[]) => unknown;

const STAGES: unique symbol = Symbol('stages');

function chainOf(cursor: Cursor<unknown>, stages?: Stages, driver?: Driver): Chain {
  return cursor.isAsync ? new AsyncSeq(cursor, stages, driver) : new Seq(cursor, stages);
}

function driverOf(iterator: LazyResult): Driver | undefined {
  return iterator instanceof AsyncCursorIterator ? iterator[DRIVER]() : undefined;
}

function chainLazy(result: unknown, stages: Stages): Chain {
  return chainOf((result as LazyResult)[OPEN](), stages);
}

/** For iterators with members of their own, for branches, and for promises of those. */
function chainWithin(result: unknown, stages: Stages): unknown {
  if (isPromise(result)) return result.then((value) => chainWithin(value, stages));
  if (Array.isArray(result))
    return result.map((part) => (isIterator(part) ? chainLazy(part, stages) : (part as unknown)));
  const iterator = result as LazyResult;
  return withMembers(chainOf(iterator[OPEN](), stages, driverOf(iterator)), iterator);
}

function pipe(this: Chain, fn: Operator, ...args: unknown[]): unknown {
  checkFunction('pipe', 'fn', fn);
  try {
    const result = fn(this, ...args);
    if (!isIterator(result)) return result;
    const cursor = new PipeCursor(open('pipe', result as Source), this[OPEN](), driverOf(this));
    return chainOf(cursor, withStage(this[STAGES], 'pipe'));
  } catch (error) {
    void closeQuietly(this[OPEN]());
    throw error;
  }
}

function inspect(this: Chain): string {
  const { isAsync, isClosed } = this[OPEN]();
  return showStages(isAsync ? 'AsyncSeq' : 'Seq', this[STAGES], isClosed);
}

type Method = (this: Chain, ...args: never[]) => unknown;

const METHOD_OF: Record<keyof typeof METHODS, (operator: Operator, name: string) => Method> = {
  lazy: (operator, name) =>
    function (...args) {
      return chainLazy(operator(this, ...args), withStage(this[STAGES], name));
    },
  within: (operator, name) =>
    function (...args) {
      return chainWithin(operator(this, ...args), withStage(this[STAGES], name));
    },
  plain: (operator) =>
    function (...args) {
      return operator(this, ...args);
    },
};

function defineMethods(prototype: object): void {
  const define = (name: PropertyKey, value: Method): void => {
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  };
  define('pipe', pipe);
  define(INSPECT, inspect);
  for (const shape of ['lazy', 'within', 'plain'] as const) {
    for (const [name, operator] of Object.entries(METHODS[shape])) {
      if (!Object.hasOwn(prototype, name))
        define(name, METHOD_OF[shape](operator as Operator, name));
    }
  }
}

class Seq extends SyncIterator<unknown> {
  readonly #cursor: Cursor<unknown>;
  #reader: Reader<unknown> | undefined;

  constructor(cursor: Cursor<unknown>, stages: Stages) {
    super();
    this.#cursor = cursor;
    (this as Chain)[STAGES] = stages;
  }

  [CURSOR](): Cursor<unknown> {
    return this.#cursor;
  }

  [READER](): Reader<unknown> {
    return (this.#reader ??= readerOf(this.#cursor));
  }

  // The commonest methods skip their functions' tests for the kind of source, and the iterator that
  // each would make. On a few items, those take as long as the work.

  map(this: Seq & Chain, fn: Callback): Seq {
    checkFunction('map', 'fn', fn);
    const stage = new StepCursor(this[OPEN](), new MapStep(fn), MAP, false);
    return new Seq(stage, withStage(this[STAGES], 'map'));
  }

  filter(this: Seq & Chain, pred: Callback): Seq {
    checkFunction('filter', 'pred', pred);
    const stage = new StepCursor(this[OPEN](), new FilterStep(pred), FILTER, false);
    return new Seq(stage, withStage(this[STAGES], 'filter'));
  }

  reduce(fn: Callback, ...initial: unknown[]): unknown {
    checkFunction('reduce', 'fn', fn);
    return finishSync(this[OPEN](), new ReduceTerminal(fn, initial.length > 0, initial[0]));
  }
}

class AsyncSeq extends AsyncCursorIterator<unknown> {
  constructor(cursor: Cursor<unknown>, stages: Stages, driver?: Driver) {
    super(cursor, driver);
    (this as Chain)[STAGES] = stages;
  }
}

let hasMethods = false;

/**
 * Starts a chain: a one-shot iterator, sync or async as the source is, that has as a method every
 * function whose first parameter is a source. A long chain runs as generated code.
 * For a chain that can be read more than once, use `reusable`.
 *
 * Memory: O(1), besides what the chain's methods hold.
 *
 * @throws TypeError if `source` is not an iterable, an async iterable or an iterator.
 *
 * @tasks start a chain, method chaining, fluent pipeline
 *
 * @example
 * ```ts
 * import { seq } from 'iterloom';
 *
 * seq([1, 2, 3, 4])
 *   .filter((n) => n > 1)
 *   .pairwise()
 *   .map(([a, b]) => a * b)
 *   .toArray(); // => [6, 12]
 * ```
 */
export function seq<S extends Source>(source: S): Chained<S, Item<S>> {
  if (!hasMethods) {
    // Put off until now, as it would be a tenth of the time that an import takes.
    for (const { prototype } of [Seq, AsyncSeq]) defineMethods(prototype);
    startFusion();
    hasMethods = true;
  }
  return chainOf(open('seq', source)) as unknown as Chained<S, Item<S>>;
}
