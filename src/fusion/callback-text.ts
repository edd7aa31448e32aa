// What a callback's text tells. It picks among our own code, and never becomes part of it.
import { guards } from '../engine/callbacks.ts';

/** No more than this much of a text is looked at to tell callbacks apart. */
export const MAX_MARK = 200;

/** An arrow with at most one parameter, which is a name or a flat pattern without defaults. */
const ONE_PARAMETER = /^(?:[\w$]+|\((?:[\w$]*|[[{][\w$\s,:]*[\]}])\))\s*=>/;

export const textOf = (fn: object): string =>
  Function.prototype.toString.call(guards.get(fn)?.[0] ?? fn);

export function seesOneArgument(fn: object): boolean {
  return ONE_PARAMETER.test(textOf(fn).slice(0, MAX_MARK));
}
