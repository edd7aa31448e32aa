import { sep } from 'node:path';
import picomatch from 'picomatch';

/** Only the last star is ever tried again, so no pattern takes more than pattern × name steps. */
function matchesWildcards(pattern: string, name: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < name.length;) {
    if (pattern[at] === '*') {
      star = at++;
      resume = index;
    } else if (pattern[at] === '?') {
      index += (name.codePointAt(index) as number) > 0xffff ? 2 : 1;
      at++;
    } else if (pattern[at] === name[index]) {
      index++;
      at++;
    } else if (star >= 0) {
      at = star + 1;
      index = ++resume;
    } else {
      return false;
    }
  }
  while (pattern[at] === '*') at++;
  return at === pattern.length;
}

/** Tests an entry, given its name and its path from the root. */
type GlobTest = (entry: { name: string; relativePath: string }) => boolean;

/** Braces, classes, escapes and groups such as `+(a|b)`. Brackets alone are part of many names. */
const NEEDS_MATCHER = /[{[\\]|[?*+@!]\(/;

/** The matcher reads `(1)` as a group, where shells and users read it as text. */
function escapeBareParentheses(pattern: string): string {
  const isBare: boolean[] = [];
  return pattern.replace(/\\.|\[[^\]]+\]|[?*+@!]?\(|\)/g, (token) => {
    if (token.startsWith('\\') || token.startsWith('[')) return token;
    if (token === ')') return isBare.pop() === false ? token : '\\)';
    isBare.push(token === '(');
    return token === '(' ? '\\(' : token;
  });
}

/** A pattern without a slash is for the name, at any depth; one with a slash, for the whole path. */
export function globTest(pattern: string): GlobTest {
  const isPath = pattern.includes('/');
  if (!isPath && !NEEDS_MATCHER.test(pattern)) return ({ name }) => matchesWildcards(pattern, name);
  const options = { dot: true, nonegate: true, posix: true, windows: false };
  const matches = picomatch(escapeBareParentheses(pattern.replace(/^\.?\//, '')) || '/', options);
  // `[id].tsx` also finds the file of that very name.
  if (!isPath) return ({ name }) => matches(name) || matchesWildcards(pattern, name);
  return ({ relativePath }) => matches(relativePath.replaceAll(sep, '/'));
}
