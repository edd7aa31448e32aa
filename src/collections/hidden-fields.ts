/**
 * Adds fields that are not enumerable. Assertion libraries then pass over them, while a Proxy,
 * which `#private` fields would break, still reaches them.
 */
export function defineHidden(owner: object, fields: Record<string, unknown>): void {
  for (const name of Object.keys(fields)) {
    Object.defineProperty(owner, name, { value: fields[name], writable: true, configurable: true });
  }
}
