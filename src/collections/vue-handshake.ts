// Vue's `reactive` swaps the methods of anything tagged `Map` or `Set` for its own, which know
// nothing of counts, defaults or keys compared by value. Yet Jest, lodash and many others need that
// tag. Vue reads `__v_skip` and then the tag when it first meets an object, so that one reading is
// answered with `Object`, and Vue makes an ordinary Proxy that calls our methods.

const met = /* @__PURE__ */ new WeakSet<object>();
let meeting: object | undefined;

/** The value of `__v_skip`. */
export function greetVue(collection: object): undefined {
  if (!met.has(collection) && Object.isExtensible(collection)) met.add((meeting = collection));
  return undefined;
}

/** The value of `Symbol.toStringTag`. */
export function tagOf(collection: object, tag: string): string {
  if (meeting !== collection) return tag;
  meeting = undefined;
  return 'Object';
}
