// `instanceof` is false of a value from another realm: a `vm` context, a frame, or Node's own
// values inside a Jest test.

function isBuiltIn(value: unknown, prototype: object, tag: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Object.prototype.isPrototypeOf.call(prototype, value) ||
    Object.prototype.toString.call(value) === tag
  );
}

export const isDate = (value: unknown): value is Date =>
  isBuiltIn(value, Date.prototype, '[object Date]');

export const isRegExp = (value: unknown): value is RegExp =>
  isBuiltIn(value, RegExp.prototype, '[object RegExp]');

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  isBuiltIn(value, Map.prototype, '[object Map]');

export const isSet = (value: unknown): value is Set<unknown> =>
  isBuiltIn(value, Set.prototype, '[object Set]');

export const isPromise = (value: unknown): value is Promise<unknown> =>
  isBuiltIn(value, Promise.prototype, '[object Promise]');

export const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  isBuiltIn(value, ArrayBuffer.prototype, '[object ArrayBuffer]');

export const isUint8Array = (value: unknown): value is Uint8Array =>
  isBuiltIn(value, Uint8Array.prototype, '[object Uint8Array]');

export const isUrl = (value: unknown): value is URL =>
  isBuiltIn(value, URL.prototype, '[object URL]');
