/** The key of the method that Node, Bun and Deno call to print an object. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * Sets how an object prints, unless its class does. A method under a computed key would do, but
 * bundlers then keep the class even where it is not used.
 */
export function printAs<T extends object>(owner: T, print: (this: T) => unknown): void {
  if (!(INSPECT in owner)) Object.defineProperty(owner, INSPECT, { value: print, writable: true });
}

const standIns = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * An empty array or Map under the owner's class name, for `INSPECT` to fill and return. The runtime
 * then applies its own limits and colours, and sees a cycle, as an owner always gets the same one.
 */
export function standIn<C extends object>(owner: object, Base: new () => C): C {
  let shown = standIns.get(owner);
  if (!shown) {
    const Named = class extends (Base as new () => object) {};
    Object.defineProperty(Named, 'name', { value: owner.constructor.name });
    standIns.set(owner, (shown = new Named()));
  }
  return shown as C;
}
