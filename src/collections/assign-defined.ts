import { checkKeyed, entriesOf, writeEntry } from './entries.ts';

/**
 * Like `Object.assign` for objects and Maps, but it skips values that are `undefined`, and a key
 * such as `__proto__` is plain data. It changes and returns `target`.
 *
 * Memory: the entries added to `target`. Values are not copied.
 *
 * @throws {TypeError} If `target` or a source is not an object or a Map. A source that is `null` or
 * `undefined` is skipped.
 *
 * @example
 * ```ts
 * import { assignDefined } from 'iterloom/collections';
 *
 * assignDefined({ port: 80, tls: true }, { port: undefined, tls: false }); // => { port: 80, tls: false }
 * ```
 */
export function assignDefined<T extends object, S extends object = Partial<T>>(
  target: T,
  ...sources: (S | Partial<T> | null | undefined)[]
): T extends ReadonlyMap<unknown, unknown> ? T : T & Partial<Omit<S, keyof T>>;
export function assignDefined(target: object, ...sources: (object | null | undefined)[]): object {
  checkKeyed('assignDefined', 'target', target);
  for (const source of sources) checkKeyed('assignDefined', 'each source', source ?? {});
  for (const source of sources) {
    for (const [key, value] of entriesOf(source ?? {})) {
      if (value !== undefined) writeEntry(target, key, value);
    }
  }
  return target;
}
