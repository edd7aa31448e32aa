import { badArgument, checkOptions } from '../errors/checks.ts';
import { isPlainObject } from '../values/value-kinds.ts';
import type { Cursor } from './cursor.ts';
import { open, tryOpen } from './open.ts';
import { isIterator } from './sync-sources.ts';

/** Cursors over several sources. An iterator given twice, as in `zip(it, it)`, gets one cursor. */
export function openAll<T = unknown>(name: string, sources: readonly unknown[]): Cursor<T>[] {
  const shared = new Map<unknown, Cursor<T>>();
  return sources.map((source, index) => {
    const cursor = shared.get(source) ?? open(name, source as Iterable<T>, `source ${index + 1}`);
    if (isIterator(source)) shared.set(source, cursor);
    return cursor;
  });
}

/** Splits a variadic function's arguments: a last plain object that is no source is the options. */
export function splitOptions<O extends object>(
  name: string,
  args: readonly unknown[],
): [unknown[], Partial<O>] {
  const last = args.at(-1);
  if (last === undefined) return [args.slice(0, -1), {}];
  if (!isPlainObject(last) || 'then' in last || tryOpen(last)) return [[...args], {}];
  checkOptions(name, last);
  return [args.slice(0, -1), last as Partial<O>];
}

/** A cursor over a source found inside `outer`, which can be async only if `outer` is. */
export function openInner<T>(
  name: string,
  param: string,
  inner: unknown,
  outer: Cursor<unknown>,
): Cursor<T> {
  const cursor = open(name, inner as Iterable<T>, param);
  outer.adopt?.(cursor);
  if (!cursor.isAsync || outer.isAsync) return cursor;
  void cursor.close()?.catch(() => undefined);
  throw badArgument(name, param, 'sync when the source is (see toAsync)', inner);
}
