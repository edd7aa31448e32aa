import { checkArray, checkFunction, describe } from '../errors/checks.ts';
import { isAnything } from './is-anything.ts';
import { type Guard, type Guarded, Signature } from './signature.ts';
import type { AnyFunction, Callable } from './wrapper.ts';

/** A function with the call signatures `F`, which picks its implementation by its arguments. */
export type Overloaded<F> = F & {
  /** The signatures, in the order in which they are tried. */
  readonly signatures: readonly Signature[];
  /**
   * A new function with one more implementation.
   *
   * @throws {TypeError} If there is one with an equal signature.
   */
  overload<const G extends readonly Guard[], R, This = unknown>(
    guards: G,
    fn: (this: This, ...args: Guarded<G>) => R,
  ): Overloaded<F & ((this: This, ...args: Guarded<G>) => R)>;
};

interface Case {
  signature: Signature;
  fn: Callable;
}

const wildcards = ({ guards }: Signature): number =>
  guards.filter((guard) => guard === isAnything).length;

function withCase(earlier: Case[], guards: readonly Guard[], fn: AnyFunction): unknown {
  checkArray('overload', 'guards', guards);
  checkFunction('overload', 'fn', fn);
  const signature = new Signature(guards);
  if (earlier.some((other) => other.signature.equals(signature))) {
    throw new TypeError(`overload: ${String(signature)} has an implementation already`);
  }
  const place = earlier.findIndex(
    ({ signature: other }) =>
      wildcards(other) > wildcards(signature) || other.isMoreGenericThan(signature),
  );
  const cases = earlier.toSpliced(place < 0 ? Infinity : place, 0, {
    signature,
    fn: fn as Callable,
  });
  const signatures = Object.freeze(cases.map((one) => one.signature));
  const overloaded: Callable = function (...args) {
    for (const one of cases) if (one.signature.matches(...args)) return one.fn.apply(this, args);
    const got = args.map(describe).join(', ');
    throw new TypeError(`overload: arguments must match ${signatures.join(' or ')}, got (${got})`);
  };
  return Object.assign(overloaded, { signatures, overload: withCase.bind(undefined, cases) });
}

/**
 * Starts a function that picks its implementation by a guard for each argument; its `overload`
 * method gives one with more. The first that matches runs, but a signature is always tried before
 * a more generic one, and before one that has `isAnything` more often.
 *
 * Memory: a list of the signatures and their implementations.
 *
 * @throws {TypeError} From a call that matches no signature.
 *
 * @tasks multiple dispatch
 *
 * @example
 * ```ts
 * import { overload } from 'iterloom/functions';
 *
 * const show = overload([Number], (n) => n.toFixed(1))
 *   .overload([Error], (error) => error.message)
 *   .overload([RangeError], () => 'out of range');
 * [show(1), show(new Error('no')), show(new RangeError())]; // => ['1.0', 'no', 'out of range']
 * show.overload([Number], String); // throws TypeError
 * ```
 */
export function overload<const G extends readonly Guard[], R, This = unknown>(
  guards: G,
  fn: (this: This, ...args: Guarded<G>) => R,
): Overloaded<(this: This, ...args: Guarded<G>) => R>;
export function overload(guards: readonly Guard[], fn: AnyFunction): unknown {
  return withCase([], guards, fn);
}
