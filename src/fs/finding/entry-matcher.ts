import { immediate } from '../../engine/callbacks.ts';
import type { Immediate } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';

/** What a walk knows of an entry without asking the system again. */
export interface WalkEntry {
  name: string;
  /** Its path from the root. */
  relativePath: string;
  /** 1 for the root's own entries. */
  depth: number;
  /** Also true for a link to a directory. */
  isDirectory: boolean;
  isSymlink: boolean;
}

/**
 * Picks entries: a name, in which `*` and `?` are wildcards; a RegExp, tested against the name; a
 * function of the path; or an array, of which any may match.
 */
export type EntryMatcher =
  string | RegExp | ((path: string, entry: WalkEntry) => Immediate) | readonly EntryMatcher[];

export type EntryTest = (path: string, entry: WalkEntry) => unknown;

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

export function entryTest(name: string, param: string, matcher: EntryMatcher): EntryTest {
  const tests = ([matcher] as unknown[]).flat(Infinity).map((one): EntryTest => {
    if (typeof one === 'string' && !one.includes('/')) {
      return (_, entry) => matchesWildcards(one, entry.name);
    }
    // Unlike `test`, `search` does not depend on where a global RegExp last stopped.
    if (one instanceof RegExp) return (_, entry) => entry.name.search(one) >= 0;
    if (typeof one !== 'function') {
      throw badArgument(name, param, 'a name without a slash, a RegExp or a function', one);
    }
    return immediate(name, param, one as EntryTest, { isAsync: true });
  });
  return tests.length === 1 ? tests[0] : (path, entry) => tests.some((test) => test(path, entry));
}
