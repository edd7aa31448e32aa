import { open } from '../../engine/open.ts';
import { DONE, type Signal } from '../../engine/signals.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { DefaultOptions, Item, Source, Value } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { orDefault } from './or-default.ts';

class NthTerminal<T, R> implements Terminal<T, R> {
  private latest: T | undefined = undefined;
  private count = 0;

  constructor(
    private readonly n: number,
    private readonly answer: (latest: T, count: number) => R,
  ) {}

  step(item: T): Signal | void {
    this.latest = item;
    if (this.count++ === this.n) return DONE;
  }

  result(): R {
    return this.answer(this.latest as T, this.count);
  }
}

/** Reads up to the item at index `n`, and answers from the last item read and their count. */
function readTo<S extends Source, R>(
  name: string,
  source: S,
  n: number,
  options: object,
  answer: (latest: Item<S>, count: number) => R,
): Value<S, R> {
  checkInteger(name, 'n', n);
  checkOptions(name, options);
  return finish(open(name, source), new NthTerminal(n, answer));
}

/**
 * The item at index `n`; else `default`, or `undefined`.
 *
 * Memory: O(1).
 *
 * @tasks item at an index
 *
 * @example
 * ```ts
 * import { nth } from 'iterloom';
 *
 * nth('abc', 1); // => 'b'
 * nth('abc', 5, { default: '?' }); // => '?'
 * ```
 */
export function nth<S extends Source, D = undefined>(
  source: S,
  n: number,
  options: DefaultOptions<D> = {},
): Value<S, Item<S> | D> {
  return readTo('nth', source, n, options, (item, count) =>
    count > n ? item : (options.default as D),
  );
}

/**
 * The item at index `n`, or the last item of a source that ends sooner.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 *
 * @example
 * ```ts
 * import { nthOrLast } from 'iterloom';
 *
 * nthOrLast('abc', 5); // => 'c'
 * ```
 */
export function nthOrLast<S extends Source, D = never>(
  source: S,
  n: number,
  options: DefaultOptions<D> = {},
): Value<S, Item<S> | D> {
  return readTo('nthOrLast', source, n, options, (item, count) =>
    count > 0 ? item : orDefault('nthOrLast', options),
  );
}
