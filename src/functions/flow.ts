import { checkFunction } from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import type { Outcome } from './outcome.ts';
import type { AnyFunction, Callable } from './wrapper.ts';

/** A function of a flow, which follows one that returned `In`. */
export type FlowStep<This, In, Out> = (this: This, value: Awaited<In>) => Out;

/** The last of these results, as a promise if any of them is one. */
export type Flowed<Results> = Results extends [infer First, infer Second, ...infer Rest]
  ? Outcome<First, Flowed<[Second, ...Rest]>>
  : Results extends [infer Last]
    ? Last
    : never;

/**
 * Joins functions from left to right: the first gets the arguments, and each other the result of
 * the one before. All get `this`. A promise is awaited, and makes the whole result a promise. Types
 * follow seven functions, or any number that keep one type; nest flows for more.
 *
 * Memory: a list of the functions.
 *
 * @tasks compose functions
 *
 * @example
 * ```ts
 * import { flow } from 'iterloom/functions';
 *
 * const hypotenuse = flow((a: number, b: number) => a * a + b * b, Math.sqrt, (c) => c.toFixed(1));
 * hypotenuse(3, 4); // => '5.0'
 * await flow(async (name: string) => name.trim(), (name) => name.length)(' Ada '); // => 3
 * ```
 */
export function flow<This, A extends unknown[], R1>(
  first: (this: This, ...args: A) => R1,
): (this: This, ...args: A) => Flowed<[R1]>;
export function flow<This, A extends unknown[], R1, R2>(
  first: (this: This, ...args: A) => R1,
  second: FlowStep<This, R1, R2>,
): (this: This, ...args: A) => Flowed<[R1, R2]>;
export function flow<This, A extends unknown[], R1, R2, R3>(
  first: (this: This, ...args: A) => R1,
  second: FlowStep<This, R1, R2>,
  third: FlowStep<This, R2, R3>,
): (this: This, ...args: A) => Flowed<[R1, R2, R3]>;
export function flow<This, A extends unknown[], R1, R2, R3, R4>(
  first: (this: This, ...args: A) => R1,
  second: FlowStep<This, R1, R2>,
  third: FlowStep<This, R2, R3>,
  fourth: FlowStep<This, R3, R4>,
): (this: This, ...args: A) => Flowed<[R1, R2, R3, R4]>;
export function flow<This, A extends unknown[], R1, R2, R3, R4, R5>(
  first: (this: This, ...args: A) => R1,
  second: FlowStep<This, R1, R2>,
  third: FlowStep<This, R2, R3>,
  fourth: FlowStep<This, R3, R4>,
  fifth: FlowStep<This, R4, R5>,
): (this: This, ...args: A) => Flowed<[R1, R2, R3, R4, R5]>;
export function flow<This, A extends unknown[], R1, R2, R3, R4, R5, R6>(
  first: (this: This, ...args: A) => R1,
  second: FlowStep<This, R1, R2>,
  third: FlowStep<This, R2, R3>,
  fourth: FlowStep<This, R3, R4>,
  fifth: FlowStep<This, R4, R5>,
  sixth: FlowStep<This, R5, R6>,
): (this: This, ...args: A) => Flowed<[R1, R2, R3, R4, R5, R6]>;
export function flow<This, A extends unknown[], R1, R2, R3, R4, R5, R6, R7>(
  first: (this: This, ...args: A) => R1,
  second: FlowStep<This, R1, R2>,
  third: FlowStep<This, R2, R3>,
  fourth: FlowStep<This, R3, R4>,
  fifth: FlowStep<This, R4, R5>,
  sixth: FlowStep<This, R5, R6>,
  seventh: FlowStep<This, R6, R7>,
): (this: This, ...args: A) => Flowed<[R1, R2, R3, R4, R5, R6, R7]>;
export function flow<This, A extends unknown[], R>(
  first: (this: This, ...args: A) => R,
  ...rest: FlowStep<This, R, R>[]
): (this: This, ...args: A) => R;
export function flow(first: AnyFunction, ...rest: AnyFunction[]): AnyFunction {
  for (const fn of [first, ...rest]) checkFunction('flow', 'each argument', fn);
  return function (this: unknown, ...args: unknown[]): unknown {
    let value = (first as Callable).apply(this, args);
    for (const step of rest as Callable[]) {
      value = isThenable(value)
        ? Promise.resolve(value).then((settled) => step.call(this, settled))
        : step.call(this, value);
    }
    return value;
  };
}
