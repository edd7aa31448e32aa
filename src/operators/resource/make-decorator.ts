import { checkFunction } from '../../errors/checks.ts';

/** Wraps a function that returns `In` into one that returns `Out`. */
export type ResultDecorator<In, Out> = <This, A extends unknown[]>(
  fn: (this: This, ...args: A) => In,
) => (this: This, ...args: A) => Out;

/**
 * Makes an operator a wrapper of functions: `makeDecorator(operator)(...args)(fn)` is a function
 * that passes the result of `fn` through `operator(result, ...args)`. It also works as a method
 * decorator, where the operator keeps the result's type.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { chunked, makeDecorator } from 'iterloom';
 *
 * const inChunksOf = makeDecorator(chunked<string[]>);
 * const wordPairs = inChunksOf(2)((text: string) => text.split(' '));
 * [...wordPairs('a b c')]; // => [['a', 'b'], ['c']]
 * ```
 */
export function makeDecorator<In, A extends unknown[], Out>(
  operator: (source: In, ...args: A) => Out,
): (...args: A) => ResultDecorator<In, Out> {
  checkFunction('makeDecorator', 'operator', operator);
  return (...operatorArgs) =>
    (fn) => {
      checkFunction('makeDecorator', 'the decorated value', fn);
      return function (...args) {
        return operator(fn.apply(this, args), ...operatorArgs);
      };
    };
}
