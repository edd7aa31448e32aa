// Reflection cannot see `#private` members, so the class's text is searched for a use of one,
// either as written or as TypeScript, Babel, SWC and esbuild compile it for older runtimes.
const PRIVATE_USE = /this\.#|class_?private_?(field|method)|__private(Get|Set|Add)/i;

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

function declaresPrivate(prototype: object): boolean {
  let verdict = verdicts.get(prototype);
  if (verdict === undefined) {
    const Kind: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    const text = typeof Kind === 'function' ? Function.prototype.toString.call(Kind) : '';
    verdicts.set(prototype, (verdict = PRIVATE_USE.test(text)));
  }
  return verdict;
}

/** Whether an instance has `#private` members, which can be neither copied nor frozen. */
export function hasPrivateFields(instance: object): boolean {
  for (let owner: unknown = instance; (owner = Object.getPrototypeOf(owner));) {
    if (declaresPrivate(owner)) return true;
  }
  return false;
}
