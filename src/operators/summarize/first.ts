import { immediate } from '../../engine/callbacks.ts';
import { open } from '../../engine/open.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { DefaultOptions, Item, Predicate, Source, Value } from '../../engine/types.ts';
import { checkOptionalFunction, checkOptions, describe } from '../../errors/checks.ts';
import { TooLongError } from '../../errors/error-classes.ts';
import { orDefault } from './or-default.ts';

/** Options of the functions that pick one item. */
export interface WhereOptions<T> {
  /** Only items that pass this test count. */
  where?: Predicate<T>;
}

/** `WhereOptions` with a type guard, which narrows the result. */
export interface GuardOptions<T, U extends T> {
  /** Only items that pass this test count. */
  where: (item: T) => item is U;
}

type Options = WhereOptions<unknown> & DefaultOptions<unknown>;

function pick(
  name: string,
  source: Source,
  options: Options,
  which: 'first' | 'last' | 'sole',
  orElse = (): unknown => orDefault(name, options),
): unknown {
  checkOptions(name, options);
  checkOptionalFunction(name, 'where', options.where);
  const input = open(name, source);
  const where = immediate(name, 'where', options.where, input);
  let hasFound = false;
  let found: unknown;
  const each = (item: unknown): boolean => {
    if (where && !where(item)) return false;
    if (hasFound && which === 'sole') {
      const items = `${describe(found)}, ${describe(item)}`;
      throw new TooLongError(`${name}: expected one item, got ${items} and perhaps more`);
    }
    hasFound = true;
    found = item;
    return which === 'first';
  };
  return visit(input, each, () => (hasFound ? found : orElse()));
}

/**
 * The first item. The source is closed once it is found.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 *
 * @example
 * ```ts
 * import { first } from 'iterloom';
 *
 * first([1, 4, 6], { where: (n) => n > 1 }); // => 4
 * first([], { default: null }); // => null
 * ```
 */
export function first<S extends Source, U extends Item<S>, D = never>(
  source: S,
  options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
): Value<S, U | D>;
export function first<S extends Source, D = never>(
  source: S,
  options?: WhereOptions<Item<S>> & DefaultOptions<D>,
): Value<S, Item<S> | D>;
export function first(source: Source, options: Options = {}): unknown {
  return pick('first', source, options, 'first');
}

/**
 * The last item.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 *
 * @example
 * ```ts
 * import { last } from 'iterloom';
 *
 * last([1, 4, 6], { where: (n) => n < 5 }); // => 4
 * ```
 */
export function last<S extends Source, U extends Item<S>, D = never>(
  source: S,
  options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
): Value<S, U | D>;
export function last<S extends Source, D = never>(
  source: S,
  options?: WhereOptions<Item<S>> & DefaultOptions<D>,
): Value<S, Item<S> | D>;
export function last(source: Source, options: Options = {}): unknown {
  return pick('last', source, options, 'last');
}

/**
 * The item of a source that must have exactly one.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TooLongError as soon as there is a second.
 *
 * @example
 * ```ts
 * import { one } from 'iterloom';
 *
 * one(new Set(['a'])); // => 'a'
 * one([1, 2]); // throws TooLongError
 * ```
 */
export function one<S extends Source, U extends Item<S>>(
  source: S,
  options: GuardOptions<Item<S>, U>,
): Value<S, U>;
export function one<S extends Source>(
  source: S,
  options?: WhereOptions<Item<S>>,
): Value<S, Item<S>>;
export function one(source: Source, options: Options = {}): unknown {
  return pick('one', source, options, 'sole', () => orDefault('one', {}));
}

/**
 * The item of a source that may have at most one; else `default`, or `undefined`.
 *
 * Memory: O(1).
 *
 * @throws TooLongError as soon as there is a second item.
 *
 * @example
 * ```ts
 * import { only } from 'iterloom';
 *
 * only([], { default: 'none' }); // => 'none'
 * only([1, 2]); // throws TooLongError
 * ```
 */
export function only<S extends Source, U extends Item<S>, D = undefined>(
  source: S,
  options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
): Value<S, U | D>;
export function only<S extends Source, D = undefined>(
  source: S,
  options?: WhereOptions<Item<S>> & DefaultOptions<D>,
): Value<S, Item<S> | D>;
export function only(source: Source, options: Options = {}): unknown {
  return pick('only', source, options, 'sole', () => options.default);
}

/**
 * The first truthy item; else `default`, or `undefined`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { firstTrue } from 'iterloom';
 *
 * firstTrue(['', null, 'a']); // => 'a'
 * ```
 */
export function firstTrue<S extends Source, D = undefined>(
  source: S,
  options?: DefaultOptions<D>,
): Value<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined> | D>;
export function firstTrue(source: Source, options: Options = {}): unknown {
  checkOptions('firstTrue', options);
  return pick('firstTrue', source, { where: Boolean }, 'first', () => options.default);
}
