import { AsyncCursorIterator, DRIVER } from '../engine/async-iterator.ts';
import type { Cursor } from '../engine/cursor.ts';
import { closeQuietly, type Driver } from '../engine/driver.ts';
import { withMembers } from '../engine/members.ts';
import { open, OPEN } from '../engine/open.ts';
import { SyncCursorIterator } from '../engine/sync-iterator.ts';
import { isIterator } from '../engine/sync-sources.ts';
import type { Item, Source } from '../engine/types.ts';
import { checkFunction } from '../errors/checks.ts';
import { fuse } from '../fusion/fuse.ts';
import { isPromise } from '../values/built-ins.ts';
import { METHODS } from './methods.generated.ts';
import { PipeCursor } from './pipe.ts';
import type { Chained } from './types.ts';

type LazyResult = SyncCursorIterator<unknown> | AsyncCursorIterator<unknown>;
type Operator = (source: unknown, ...args: unknown[]) => unknown;

function chainOf(cursor: Cursor<unknown>, driver?: Driver): LazyResult {
  return cursor.isAsync ? new AsyncSeq(cursor, driver) : new Seq(cursor);
}

function chainLazy(result: unknown): LazyResult {
  return chainOf((result as LazyResult)[OPEN]());
}

/** For iterators with members of their own, for branches, and for promises of those. */
function chainWithin(result: unknown): unknown {
  if (isPromise(result)) return result.then(chainWithin);
  if (Array.isArray(result))
    return result.map((part) => (isIterator(part) ? chainLazy(part) : (part as unknown)));
  const iterator = result as LazyResult;
  const driver = iterator instanceof AsyncCursorIterator ? iterator[DRIVER]() : undefined;
  return withMembers(chainOf(iterator[OPEN](), driver), iterator);
}

function pipe(this: LazyResult, fn: Operator, ...args: unknown[]): unknown {
  checkFunction('pipe', 'fn', fn);
  try {
    const result = fn(this, ...args);
    if (!isIterator(result)) return result;
    return chainOf(new PipeCursor(open('pipe', result as Source), this[OPEN]()));
  } catch (error) {
    void closeQuietly(this[OPEN]());
    throw error;
  }
}

type Method = (this: LazyResult, ...args: never[]) => unknown;

const METHOD_OF: Record<keyof typeof METHODS, (operator: Operator) => Method> = {
  lazy: (operator) =>
    function (...args) {
      return chainLazy(operator(this, ...args));
    },
  within: (operator) =>
    function (...args) {
      return chainWithin(operator(this, ...args));
    },
  plain: (operator) =>
    function (...args) {
      this[OPEN]().accelerate = fuse;
      return operator(this, ...args);
    },
};

function defineMethods(prototype: object): void {
  const define = (name: string, value: Method): void => {
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  };
  define('pipe', pipe);
  for (const shape of ['lazy', 'within', 'plain'] as const) {
    for (const [name, operator] of Object.entries(METHODS[shape])) {
      define(name, METHOD_OF[shape](operator as Operator));
    }
  }
}

class Seq extends SyncCursorIterator<unknown> {
  static {
    defineMethods(this.prototype);
  }
}

class AsyncSeq extends AsyncCursorIterator<unknown> {
  static {
    defineMethods(this.prototype);
  }
}

/**
 * Starts a chain: a one-shot iterator, sync or async as the source is, that has as a method every
 * function whose first parameter is a source. A long sync chain runs as one generated loop.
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
  return chainOf(open('seq', source)) as unknown as Chained<S, Item<S>>;
}
