// What every wrapper shares: its three ways of being called, and looking like what it wraps.
import { checkFunction } from '../errors/checks.ts';
import { isClass } from '../errors/error-match.ts';
import { isObject } from '../values/value-kinds.ts';

/** Any function or method. */
export type AnyFunction = (...args: never[]) => unknown;

/** The part of a class that is being wrapped. A standard decorator's context is one. */
export interface Member {
  readonly kind: 'method' | 'getter' | 'setter';
  readonly name: string | symbol;
  readonly static: boolean;
}

/** Wraps a function and keeps its type. It is a standard method decorator too. */
export type Wrapper = <F extends AnyFunction>(fn: F, member?: Member) => F;

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** The functions that `dontWrap` has marked. */
export const exempt = /* @__PURE__ */ new WeakSet<object>();

function isDecoratorContext(value: unknown): value is { kind: string } {
  return isObject(value) && 'kind' in value && 'name' in value;
}

/** `'Function'`, `'AsyncFunction'`, `'GeneratorFunction'` or `'AsyncGeneratorFunction'`. */
export function flavourOf(fn: object): string {
  return (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] ?? 'Function';
}

/** For a wrapper that acts when the call ends, which is before a generator has begun. */
export function refuseGenerator(name: string, fn: Callable): void {
  if (!flavourOf(fn).endsWith('GeneratorFunction')) return;
  throw new TypeError(`${name}: fn must not be a generator function; wrap one that collects it`);
}

/** An async function never throws, so neither may what stands in for one. */
function rejecting(fn: Callable): Callable {
  const safe: Callable = function (...args) {
    try {
      return fn.apply(this, args);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return Object.assign(safe, fn);
}

function disguise(wrapped: Callable, original: Callable): Callable {
  const flavour = flavourOf(original);
  if (flavour === 'AsyncFunction') wrapped = rejecting(wrapped);
  if (exempt.has(original)) exempt.add(wrapped);
  return Object.defineProperties(wrapped, {
    name: { value: original.name },
    length: { value: original.length },
    // So that the next wrapper knows what it has.
    [Symbol.toStringTag]: { value: flavour, configurable: true },
  });
}

/**
 * Serves `name(fn, ...settings)`, `@name(...settings)` and a bare `@name`. `prepare` checks the
 * settings and gives the function that wraps. `lastSetting` names the required one that is missing
 * if `name(fn, ...)` was mistaken for a decorator, since a predicate looks like any function.
 */
export function wrapOrDecorate(
  name: string,
  args: unknown[],
  startsWithFunction: boolean,
  prepare: (...settings: never[]) => (fn: Callable) => Callable,
  lastSetting?: string,
): Callable {
  const isBare = isDecoratorContext(args[1]);
  const wrap = prepare(...((isBare ? [] : args.slice(startsWithFunction ? 1 : 0)) as never[]));
  const decorate = (fn: unknown, context?: unknown): Callable => {
    if (isDecoratorContext(context) && !['method', 'getter', 'setter'].includes(context.kind)) {
      throw new TypeError(
        `${name}: can decorate a method, getter or setter, but no ${context.kind}`,
      );
    }
    const isMistaken =
      !isBare &&
      !startsWithFunction &&
      typeof fn !== 'function' &&
      typeof args[0] === 'function' &&
      !isClass(args[0]);
    if (lastSetting && isMistaken) {
      throw new TypeError(
        `${name}: ${lastSetting} is missing, so fn was taken for the predicate of a decorator; pass ${lastSetting} too`,
      );
    }
    checkFunction(name, 'fn', fn);
    return disguise(wrap(fn as Callable), fn as Callable);
  };
  return isBare || startsWithFunction ? decorate(args[0], args[1]) : decorate;
}
