// No parameter, a name, or a flat pattern without defaults.
const PARAMETER = /(?:[\w$]*|[[{][\w$\s,:]*[\]}])/.source;
const ARROW = new RegExp(`^(?:[\\w$]+|\\( ?${PARAMETER} ?\\))\\s*=>`);
const FUNCTION = new RegExp(`^function(?: [\\w$]*)? ?\\( ?${PARAMETER} ?\\)\\s*\\{`);
// A backslash could spell `arguments` in escapes.
const SEES_ALL = /arguments|eval|\\|\[native code\]/;

/** True only if a function's text proves that it cannot see a second argument. */
export function seesOneArgument(fn: object): boolean {
  const text = Function.prototype.toString.call(fn);
  return ARROW.test(text) || (FUNCTION.test(text) && !SEES_ALL.test(text));
}
