import { checkChoice, checkOptions } from '../errors/checks.ts';
import { isObject, kindOf } from '../values/value-kinds.ts';
import { Copier, shallowCopy, writeToCopy } from './copier.ts';
import { checkKeyed, entriesOf, findEntry } from './entries.ts';
import type { DeepOptions } from './filled.ts';

/** The options of `deepMerge`. */
export interface DeepMergeOptions<Arrays extends 'concat' | 'replace' = 'concat' | 'replace'> {
  /** What becomes of two arrays at one place. The default is `'concat'`. */
  arrays?: Arrays | undefined;
}

/** An object's type, if it is one whose fields can be merged. */
type Mergeable<T> = T extends
  Iterable<unknown> | Date | RegExp | PromiseLike<unknown> | ((...args: never[]) => unknown)
  ? never
  : T & object;

type MergedFields<A, B, Arrays> = {
  [K in keyof (A & B)]: K extends keyof B
    ? K extends keyof A
      ? Merged<A[K], Required<B>[K], Arrays> | (B extends Record<K, unknown> ? never : A[K])
      : B[K]
    : A[K & keyof A];
};

/** The type that `deepMerge` gives. */
export type Merged<A, B, Arrays = 'concat'> = B extends readonly (infer Second)[]
  ? Arrays extends 'replace'
    ? B
    : A extends readonly (infer First)[]
      ? (First | Second)[]
      : B
  : B extends ReadonlyMap<infer K2, infer V2>
    ? A extends ReadonlyMap<infer K1, infer V1>
      ? Map<K1 | K2, V1 | V2 | Merged<V1, V2, Arrays>>
      : B
    : B extends Mergeable<B>
      ? A extends Mergeable<A>
        ? MergedFields<A, B, Arrays>
        : B
      : B;

/** The type that `withDefaults` gives. */
export type WithDefaults<T, D> =
  T extends ReadonlyMap<unknown, unknown>
    ? T
    : Omit<T, keyof D> & {
        [K in keyof D]: K extends keyof T ? Exclude<T[K], undefined> | D[K] : D[K];
      };

/** Merges two values into a copy. Each pair of objects is merged once, so cycles end. */
class Merger extends Copier {
  private readonly merged = new Map<object, Map<object, object>>();
  private readonly rule: 'concat' | 'replace' | 'defaults';

  constructor(rule: Merger['rule']) {
    super();
    this.rule = rule;
  }

  merge(a: unknown, b: unknown): unknown {
    if (isObject(a) && isObject(b)) {
      const kind = kindOf(a);
      const joins =
        kind === 'record' || kind === 'map' || (kind === 'array' && this.rule === 'concat');
      if (joins && kind === kindOf(b)) return this.join(a, b);
    }
    return this.copy(this.rule === 'defaults' && a !== undefined ? a : b);
  }

  join(a: object, b: object): object {
    const partners = this.merged.get(a) ?? new Map<object, object>();
    const known = partners.get(b);
    if (known) return known;
    const result = Array.isArray(a) ? a.concat(b) : shallowCopy(a);
    this.merged.set(a, partners.set(b, result));
    this.later(() => {
      if (Array.isArray(result)) this.copyContents(result);
      else this.mergeEntries(result, b);
    });
    return result;
  }

  private mergeEntries(result: object, b: object): void {
    const unmerged = [...entriesOf(result)];
    for (const [key, value] of entriesOf(b)) {
      writeToCopy(result, key, this.merge(findEntry(result, key), value));
    }
    // The result's own lookup decides which keys met, as it may compare them in its own way.
    for (const [key, value] of unmerged) {
      if (isObject(value) && findEntry(result, key) === value)
        writeToCopy(result, key, this.copy(value));
    }
  }
}

/**
 * Merges plain objects and Maps key by key, at any depth, and joins arrays. Anywhere else the value
 * of `b` wins, even if it is `undefined`. Neither input changes, and the result shares only class
 * instances and Map keys with them. A key such as `__proto__` is plain data.
 *
 * Memory: the result, and a record of the objects it has copied while it runs.
 *
 * @tasks merge nested objects
 *
 * @example
 * ```ts
 * import { deepMerge } from 'iterloom/collections';
 *
 * const base = { db: { host: 'localhost', port: 1 }, tags: ['a'] };
 * deepMerge(base, { db: { port: 2 } }).db; // => { host: 'localhost', port: 2 }
 * deepMerge(base, { tags: ['b'] }).tags; // => ['a', 'b']
 * deepMerge(base, { tags: ['b'] }, { arrays: 'replace' }).tags; // => ['b']
 * ```
 */
export function deepMerge<A, B, Arrays extends 'concat' | 'replace' = 'concat'>(
  a: A,
  b: B,
  options: DeepMergeOptions<Arrays> = {},
): Merged<A, B, Arrays> {
  checkOptions('deepMerge', options);
  const { arrays = 'concat' } = options;
  checkChoice('deepMerge', 'arrays', arrays, ['concat', 'replace']);
  const merger = new Merger(arrays);
  return merger.finish(merger.merge(a, b) as Merged<A, B, Arrays>);
}

/**
 * A copy of an object or Map in which each key that is missing or `undefined` has its default.
 * `null` counts as a value. With `deep`, nested objects and Maps are filled and copied too.
 *
 * Memory: a shallow copy, or with `deep` a copy of every level.
 *
 * @example
 * ```ts
 * import { withDefaults } from 'iterloom/collections';
 *
 * withDefaults({ port: undefined, tls: false }, { port: 80, tls: true }); // => { port: 80, tls: false }
 * withDefaults({ db: { port: 1 } }, { db: { user: 'me' } }, { deep: true }).db; // => { port: 1, user: 'me' }
 * ```
 */
export function withDefaults<T extends object, D extends object>(
  values: T,
  defaults: D,
  options: DeepOptions = {},
): WithDefaults<T, D> {
  checkKeyed('withDefaults', 'values', values);
  checkKeyed('withDefaults', 'defaults', defaults);
  checkOptions('withDefaults', options);
  if (options.deep) {
    const merger = new Merger('defaults');
    return merger.finish(merger.join(values, defaults) as WithDefaults<T, D>);
  }
  const result = shallowCopy<object>(values);
  for (const [key, value] of entriesOf(defaults)) {
    if (findEntry(result, key) === undefined) writeToCopy(result, key, value);
  }
  return result as WithDefaults<T, D>;
}
