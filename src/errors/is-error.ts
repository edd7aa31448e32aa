/** Like `instanceof Error`, but also true of an error from another realm, such as Node's in Jest. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false;
  if (Object.prototype.isPrototypeOf.call(Error.prototype, value)) return true;
  const tag = Object.prototype.toString.call(value);
  return (tag === '[object Error]' || tag === '[object DOMException]') && 'message' in value;
}
