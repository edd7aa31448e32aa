import {
  badArgument,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
} from '../errors/checks.ts';
import { type AnyFunction, type Callable, exempt, type Member } from './wrapper.ts';

/** Gives the function that is to take the place of a method, getter or setter. */
export type MemberWrapper = (
  fn: (this: unknown, ...args: unknown[]) => unknown,
  member: Member,
) => AnyFunction;

/** The options of `wrapMethods`. */
export interface WrapMethodsOptions {
  /** Which members to wrap. The default is all. */
  filter?: ((member: Member) => boolean) | undefined;
}

const KINDS = [
  ['value', 'method'],
  ['get', 'getter'],
  ['set', 'setter'],
] as const;

/** The new descriptors of an object's methods and accessors. */
function wrappedMembers(
  owner: object,
  isStatic: boolean,
  wrap: MemberWrapper,
  { filter = () => true }: WrapMethodsOptions,
): PropertyDescriptorMap {
  const changed = Object.create(null) as PropertyDescriptorMap;
  for (const name of Reflect.ownKeys(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name) as Record<string, unknown>;
    // A class's methods are not enumerable, and its static fields are.
    if (isStatic ? descriptor.enumerable : name === 'constructor') continue;
    for (const [slot, kind] of KINDS) {
      const fn = descriptor[slot];
      const member = { kind, name, static: isStatic };
      if (typeof fn !== 'function' || exempt.has(fn) || !filter(member)) continue;
      descriptor[slot] = wrap(fn as Callable, member);
      checkFunction('wrapMethods', `the result of wrap for ${String(name)}`, descriptor[slot]);
      changed[name] = descriptor;
    }
  }
  return changed;
}

/**
 * Replaces each method, getter and setter that a class itself declares, static or not, by what
 * `wrap` makes of it, and returns the class. The constructor, fields, `#private` members and those
 * marked with `dontWrap` stay as they are. Without the class it is a class decorator.
 *
 * Memory: what `wrap` makes for each member, once for the class and not for each instance.
 *
 * @example
 * ```ts
 * import { silence, wrapMethods } from 'iterloom/functions';
 *
 * @wrapMethods(silence(SyntaxError))
 * class Parser {
 *   json(text: string): unknown {
 *     return JSON.parse(text);
 *   }
 * }
 * new Parser().json('{'); // => undefined
 * ```
 */
export function wrapMethods<C extends abstract new (...args: never[]) => unknown>(
  target: C,
  wrap: MemberWrapper,
  options?: WrapMethodsOptions,
): C;
export function wrapMethods(
  wrap: MemberWrapper,
  options?: WrapMethodsOptions,
): <C extends abstract new (...args: never[]) => unknown>(
  target: C,
  context?: ClassDecoratorContext,
) => C;
export function wrapMethods(...args: unknown[]): unknown {
  const startsWithClass = args.length > 2 || !['object', 'undefined'].includes(typeof args[1]);
  const [wrap, options = {}] = args.slice(startsWithClass ? 1 : 0) as [
    MemberWrapper,
    WrapMethodsOptions?,
  ];
  checkFunction('wrapMethods', 'wrap', wrap);
  checkOptions('wrapMethods', options);
  checkOptionalFunction('wrapMethods', 'filter', options.filter);
  const decorate = (target: unknown): unknown => {
    if (typeof target !== 'function' || !target.prototype) {
      throw badArgument('wrapMethods', 'target', 'a class', target);
    }
    // Both are made before either is used, so that an error changes nothing.
    const members = wrappedMembers(target.prototype as object, false, wrap, options);
    const statics = wrappedMembers(target, true, wrap, options);
    Object.defineProperties(target.prototype, members);
    return Object.defineProperties(target, statics);
  };
  return startsWithClass ? decorate(args[0]) : decorate;
}

/**
 * Marks a method, getter or setter for `wrapMethods` to leave alone. Write it above any decorator
 * of another library, since the mark is on the function.
 *
 * Memory: one mark, which is freed with the function.
 *
 * @example
 * ```ts
 * import { dontWrap, memoize, wrapMethods } from 'iterloom/functions';
 *
 * @wrapMethods(memoize)
 * class Clock {
 *   ticks = 0;
 *   @dontWrap
 *   tick() {
 *     return ++this.ticks;
 *   }
 * }
 * const clock = new Clock();
 * [clock.tick(), clock.tick()]; // => [1, 2]
 * ```
 */
export function dontWrap<F extends AnyFunction>(fn: F, member?: Member): F;
export function dontWrap(fn: AnyFunction): AnyFunction {
  checkFunction('dontWrap', 'fn', fn);
  exempt.add(fn);
  return fn;
}
