const symbols: Partial<SymbolConstructor> = Symbol;

// Where the runtime lacks these symbols, compilers of `using` look for the registered ones.
export const DISPOSE = (symbols.dispose ?? Symbol.for('Symbol.dispose')) as typeof Symbol.dispose;
export const ASYNC_DISPOSE = (symbols.asyncDispose ??
  Symbol.for('Symbol.asyncDispose')) as typeof Symbol.asyncDispose;

/** The runtime's own base prototypes bring `Symbol.iterator` and any iterator helpers. */
export function inherit(target: object, generator: { prototype: unknown }): void {
  const base = Object.getPrototypeOf(Object.getPrototypeOf(generator.prototype)) as object;
  Object.setPrototypeOf(target, base);
}

/** The key of the method by which the library's own sources hand over a cursor. */
export const OPEN: unique symbol = Symbol();
