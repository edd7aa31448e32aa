// What a callback's text tells. It picks among our own code, and never becomes part of it.

const MAX_MARK = 200;

// A name, or a flat pattern without defaults.
const PARAMETER = /[\w$]+|[[{][\w$\s,:]*[\]}]/g;
const ARROW = /^(?:([\w$]+)|\(([^()]*)\))\s*=>/;
const FUNCTION = /^function(?: [\w$]*)? ?\(([^()]*)\)\s*\{/;
// A backslash could spell `arguments` in escapes.
const SEES_ALL = /arguments|eval|\\|\[native code\]/;

export const textOf = (fn: object): string => Function.prototype.toString.call(fn);

/** How many arguments a function can see at most. Infinity, unless its text proves otherwise. */
export function argumentsSeen(fn: object): number {
  const text = textOf(fn);
  const found = ARROW.exec(text) ?? (SEES_ALL.test(text) ? null : FUNCTION.exec(text));
  const list = found?.slice(1).join('').replace(PARAMETER, 'x').replace(/\s/g, '') ?? '?';
  return /^(x(,x)*,?)?$/.test(list) ? Math.ceil(list.length / 2) : Infinity;
}

/** A short text that tells a callback from others, and from any that sees more of its arguments. */
export function markOf(fn: object): string {
  const text = textOf(fn);
  if (text.length <= MAX_MARK) return text;
  return `${text.length} ${argumentsSeen(fn)} ${text.slice(0, MAX_MARK)}`;
}
