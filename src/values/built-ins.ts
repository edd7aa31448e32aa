// `instanceof` is false of a value from another realm: a `vm` context, a frame, or Node's own
// values inside a Jest test.

/**
 * Whether a value claims to be a built-in, and proves it by answering a method or getter that
 * throws on anything else. One that inherits from our own prototype may answer in its own way, as
 * a reactive Proxy does.
 */
function isBuiltIn(value: unknown, prototype: object, tag: string, member: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const inherits = Object.prototype.isPrototypeOf.call(prototype, value);
  if (!inherits && Object.prototype.toString.call(value) !== tag) return false;
  try {
    const answer: unknown = Reflect.get(inherits ? value : prototype, member, value);
    if (typeof answer === 'function') answer.call(value);
    return true;
  } catch {
    return false;
  }
}

const hasTag = (value: unknown, tag: string): boolean =>
  (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === tag;

export const isDate = (value: unknown): value is Date =>
  isBuiltIn(value, Date.prototype, '[object Date]', 'getTime');

export const isRegExp = (value: unknown): value is RegExp =>
  isBuiltIn(value, RegExp.prototype, '[object RegExp]', 'source');

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  isBuiltIn(value, Map.prototype, '[object Map]', 'keys');

export const isSet = (value: unknown): value is Set<unknown> =>
  isBuiltIn(value, Set.prototype, '[object Set]', 'keys');

export const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  isBuiltIn(value, ArrayBuffer.prototype, '[object ArrayBuffer]', 'byteLength');

export const isUint8Array = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) &&
  Reflect.get(Uint8Array.prototype as object, Symbol.toStringTag, value) === 'Uint8Array';

// A promise has no member that proves it without subscribing to it.
export const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof (value as Partial<Promise<unknown>> | null | undefined)?.then === 'function' &&
  (hasTag(value, 'Promise') ||
    Object.prototype.isPrototypeOf.call(Promise.prototype, value as object));

// A runtime may have several URL classes, such as Node's and jsdom's, that refuse each other's.
export const isUrl = (value: unknown): value is URL =>
  hasTag(value, 'URL') &&
  isBuiltIn(value, (Object.getPrototypeOf(value) ?? {}) as object, '', 'href') &&
  typeof (value as Partial<URL>).href === 'string';
