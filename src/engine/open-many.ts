import { badArgument, checkOptions } from '../errors/checks.ts';
import { isObject, isPlainObject } from '../values/value-kinds.ts';
import type { Cursor } from './cursor.ts';
import { closeQuietly } from './driver.ts';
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

/**
 * Splits a variadic function's arguments. The last is the options if it is no source, and is a plain
 * object or has one of the `optionNames`.
 */
export function splitOptions<O extends object>(
  name: string,
  args: readonly unknown[],
  optionNames: readonly (keyof O)[],
): [unknown[], Partial<O>] {
  const last = args.at(-1);
  if (last === undefined) return [args.slice(0, -1), {}];
  const mayBeOptions =
    isPlainObject(last) || (isObject(last) && optionNames.some((option) => option in last));
  if (!mayBeOptions || 'then' in last || tryOpen(last)) return [[...args], {}];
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
  // The callback that made it may have closed the pipeline, and nothing would close it then.
  if (outer.isClosed) void closeQuietly(cursor);
  if (!cursor.isAsync || outer.isAsync) return cursor;
  void cursor.close()?.catch(() => undefined);
  throw badArgument(name, param, 'sync when the source is (see toAsync)', inner);
}
