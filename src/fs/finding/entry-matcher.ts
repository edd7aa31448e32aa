import { immediate } from '../../engine/callbacks.ts';
import type { Immediate } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';
import { isRegExp } from '../../values/built-ins.ts';
import { globTest } from './glob.ts';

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
 * Picks entries: a glob, tested against the name, or if it has a slash against the path from the
 * root; a RegExp, tested against the name; a function of the path; or an array, of which any may
 * match and in which `'!glob'` leaves entries out again.
 */
export type EntryMatcher =
  string | RegExp | ((path: string, entry: WalkEntry) => Immediate) | readonly EntryMatcher[];

export type EntryTest = (path: string, entry: WalkEntry) => unknown;

const isExclusion = (one: unknown): one is string => typeof one === 'string' && /^![^(]/.test(one);

function globEntryTest(pattern: string): EntryTest {
  const isForDirectories = /.\/$/.test(pattern);
  const matches = globTest(isForDirectories ? pattern.slice(0, -1) : pattern);
  return (_, entry) => (!isForDirectories || entry.isDirectory) && matches(entry);
}

function anyOf(tests: EntryTest[]): EntryTest {
  return tests.length === 1 ? tests[0] : (path, entry) => tests.some((test) => test(path, entry));
}

export function entryTest(name: string, param: string, matcher: EntryMatcher): EntryTest {
  const matchers = ([matcher] as unknown[]).flat(Infinity);
  const isPicked = anyOf(
    matchers.map((one): EntryTest => {
      // Names may start with `!`, so an exclusion also stands for those that it spells out.
      if (typeof one === 'string') return globEntryTest(one);
      // Unlike `test`, `search` does not depend on where a global RegExp last stopped.
      if (isRegExp(one)) return (_, entry) => entry.name.search(one) >= 0;
      if (typeof one !== 'function') {
        throw badArgument(name, param, 'a glob, a RegExp or a function', one);
      }
      return immediate(name, param, one as EntryTest, { isAsync: true });
    }),
  );
  const exclusions = matchers.filter(isExclusion).map((one) => globEntryTest(one.slice(1)));
  if (exclusions.length === 0) return isPicked;
  const isExcluded = anyOf(exclusions);
  return (path, entry) => isPicked(path, entry) && !isExcluded(path, entry);
}
