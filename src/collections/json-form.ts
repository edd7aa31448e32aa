type Members = Record<PropertyKey, unknown>;

/**
 * What a map's or set's `toJSON` gives: its contents in an array.
 *
 * `JSON.stringify`, which passes a `key`, calls `toJSON` before its replacer, and replacers look for
 * `value instanceof Map`. So its array also answers as the collection does.
 */
export function jsonForm(collection: Iterable<unknown>, key: unknown): unknown[] {
  const contents = [...collection];
  if (key === undefined) return contents;
  let isDisguised = true;
  // A replacer that wraps the array in an object meets it again, and must not wrap it for ever.
  const toJSON = (): unknown[] => ((isDisguised = false), contents);
  return new Proxy(contents, {
    getPrototypeOf: () => Reflect.getPrototypeOf(isDisguised ? collection : contents),
    get(_, name) {
      if (Object.hasOwn(contents, name)) return (contents as unknown as Members)[name];
      if (name === 'toJSON') return toJSON;
      const owner = (name in collection ? collection : contents) as unknown as Members;
      const member = owner[name];
      const isMethod = typeof member === 'function' && name !== 'constructor';
      return isMethod ? (member.bind(owner) as unknown) : member;
    },
  });
}
