const isNative = (Kind: unknown): boolean =>
  typeof Kind === 'function' && /\[native code]\s*}$/.test(Function.prototype.toString.call(Kind));

/** Like `instanceof`, but a built-in class also takes the instances of its twin in another realm. */
export function isInstanceOf(value: unknown, Kind: { name: string }): boolean {
  if (value instanceof (Kind as new () => object)) return true;
  if (Object(value) !== value) return false;
  for (let owner = value; (owner = Object.getPrototypeOf(owner));) {
    const Twin = (owner as { constructor?: { name: string } }).constructor;
    if (Twin?.name === Kind.name && isNative(Twin) && isNative(Kind)) {
      // Classes of one name that are not global, such as two of Intl or of add-ons, are no twins.
      return Kind.name in globalThis;
    }
  }
  return false;
}
