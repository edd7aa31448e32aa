// Behind a Proxy, `this` has neither the native entries of a Map or Set nor any `#private` field.
// A method that finds itself there runs again on the real collection, by way of one accessor,
// `proxyRelay`, so that the Proxy still sees each read and can observe or refuse each change.
import { isObject } from '../values/value-kinds.ts';

interface Anchored {
  /** A function, since a reactive Proxy would wrap an object on its way out. */
  proxyTarget: () => object;
  proxyRelay: unknown;
}

/** A class, whose own method is run even if a subclass overrides it. */
interface Owner {
  prototype: object;
}

let outgoing: unknown;

/** Lets a new collection be found from a Proxy of it. */
export function anchor(collection: object): void {
  Object.defineProperty(collection, 'proxyTarget', { value: () => collection });
}

export const targetOf = <C extends object>(view: C): C => (view as Anchored).proxyTarget() as C;

/** What the getter of `proxyRelay` gives. */
export const relayed = (): unknown => outgoing;

/** A value as the Proxy hands it out, which may be wrapped in turn. This counts as a read. */
export function expose<T>(view: object, value: T): T {
  if (targetOf(view) === view) return value;
  // In an array, where Vue leaves a ref as it is.
  outgoing = isObject(value) ? [value] : undefined;
  const shown = (view as Anchored).proxyRelay as T[] | undefined;
  outgoing = undefined;
  return shown ? shown[0] : value;
}

/** Vue hands objects out wrapped, and expects a collection to know them when they come back. */
function unwrap(value: unknown): unknown {
  for (let raw; isObject(value) && (raw = (value as { __v_raw?: unknown }).__v_raw);) value = raw;
  return value;
}

function run(view: object, owner: Owner, name: string, args: unknown[]): unknown {
  const method = Reflect.get(owner.prototype, name) as (...args: unknown[]) => unknown;
  return method.apply(targetOf(view), args.map(unwrap));
}

/** Runs a method that only reads. */
export function read(view: object, owner: Owner, name: string, ...args: unknown[]): unknown {
  return expose(view, run(view, owner, name, args));
}

/** Runs a method that changes the collection, unless the Proxy refuses writes. */
export function write(view: object, owner: Owner, name: string, ...args: unknown[]): unknown {
  let result: unknown;
  (view as Anchored).proxyRelay = () => (result = run(view, owner, name, args));
  return result === targetOf(view) ? view : result;
}

/** The collection itself, even from a Proxy, for which this counts as a read. */
export function observe<C extends object>(view: C): C {
  expose(view, undefined);
  return targetOf(view);
}
