import { isNodeStream } from '../../engine/async-source.ts';
import { closeThen } from '../../engine/closing.ts';
import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { ASYNC_DISPOSE, DISPOSE } from '../../engine/protocol.ts';
import { asAsync } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { ArrayCursor } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';

/** Something to dispose: as `using` or `await using` would, or else by its `close()`. */
export type Resource = Disposable | AsyncDisposable | { close(): unknown };

/** Stands for the source `S` in `Lazy`: async also if the resource `R` is only async-disposable. */
export type ResourceMode<R, S> = R extends Disposable
  ? S
  : R extends AsyncDisposable
    ? AsyncIterable<unknown>
    : S;

/** The way to dispose `resource`, if it has one. */
export function disposerOf(resource: unknown, isAsync = false): (() => unknown) | undefined {
  const methods = Object(resource) as Record<PropertyKey, unknown>;
  const keys = isAsync ? [ASYNC_DISPOSE, DISPOSE] : [DISPOSE, ASYNC_DISPOSE];
  const dispose = [...keys, 'close']
    .map((key) => methods[key])
    .find((m) => typeof m === 'function');
  return dispose && ((): unknown => dispose.call(resource));
}

const isDir = (resource: object): boolean => 'readSync' in resource && 'closeSync' in resource;

class DisposingCursor<T> extends Stage<T> {
  /** Tells a later stage that reads ahead to keep it open while its items are in use. */
  readonly isResource = true;
  private readonly dispose: () => unknown;

  constructor(name: string, resource: object, source: Cursor<T>) {
    const dispose = disposerOf(resource, source.isAsync);
    if (!dispose) throw badArgument(name, 'resource', 'disposable, or have close()', resource);
    super(ASYNC_DISPOSE in resource && !(DISPOSE in resource) ? asAsync(source) : source);
    this.dispose = dispose;
  }

  pull(): Pulled<T> {
    const item = this.source.pull();
    return item === DONE ? this.stop() : item;
  }

  protected override release(): Closing {
    return closeThen(this.source, this.dispose);
  }
}

/**
 * Yields the items of a resource that is iterable, and disposes it on every way out: its end, an
 * error, or being closed, even before the first read.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { first, withIter } from 'iterloom';
 *
 * const log: string[] = [];
 * const query = {
 *   [Symbol.iterator]: () => ['row 1', 'row 2'].values(),
 *   [Symbol.dispose]: () => void log.push('disposed'),
 * };
 * first(withIter(query)); // => 'row 1'
 * log; // => ['disposed']
 * ```
 */
export function withIter<S extends Source & Resource>(
  resource: S,
): Lazy<ResourceMode<S, S>, Item<S>> {
  const input = open('withIter', resource, 'resource');
  // Closing a Node stream or an `fs.Dir` is its disposal, and a second one would reject.
  const closesItself = input.isAsync && (isNodeStream(resource) || isDir(resource));
  return lazy(closesItself ? input : new DisposingCursor('withIter', resource, input));
}

/**
 * Yields the resource once, and disposes it when the next item is asked for or it is closed. With
 * `flatMap`, that makes a resource last as long as the pipeline that uses it. The result is async if
 * the resource is only async-disposable.
 *
 * Memory: O(1).
 *
 * @throws TypeError if `resource` is not disposable and has no `close()`; what disposing it throws.
 *
 * @example
 * ```ts
 * import { context, flatMap, map } from 'iterloom';
 *
 * const file = { isOpen: true, close: () => (file.isOpen = false) };
 * [...flatMap(context(file), (f) => map([1, 2], () => f.isOpen))]; // => [true, true]
 * file.isOpen; // => false
 * ```
 */
export function context<R extends Resource>(resource: R): Lazy<ResourceMode<R, R[]>, R> {
  return lazy(new DisposingCursor('context', resource, new ArrayCursor([resource])));
}

/**
 * Yields `[resource, item]` for each item. On every way out it closes the source, and then disposes
 * the resource. The result is async if the source is, or the resource is only async-disposable.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { open, readFile } from 'node:fs/promises';
 * import { contextZip, forEach } from 'iterloom';
 *
 * const rows = contextZip(await open('out.txt', 'w'), ['a', 'b']);
 * await forEach(rows, ([file, row]) => file.write(row));
 * await readFile('out.txt', 'utf8'); // => 'ab'
 * ```
 */
export function contextZip<R extends Resource, S extends Source>(
  resource: R,
  source: S,
): Lazy<ResourceMode<R, S>, [R, Item<S>]> {
  const pair = (item: Item<S>): [R, Item<S>] => [resource, item];
  const pairs = through(open('contextZip', source), new MapStep<Item<S>, [R, Item<S>]>(pair));
  return lazy(new DisposingCursor('contextZip', resource, pairs));
}
