import type { Dirent } from 'node:fs';
import { sep } from 'node:path';
import { attempt, call, type Steps } from '../steps.ts';

/** The entries of one directory. */
export interface Listing {
  entries: Dirent[];
  /** The names of the links that lead to directories. */
  linkedDirectories: Set<string> | undefined;
}

const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1);

export function* readListing(path: string, isSorted: boolean): Steps<Listing> {
  const entries = yield* call('readdir', path, { withFileTypes: true });
  let linkedDirectories: Set<string> | undefined;
  for (const { name } of entries.filter((entry) => entry.isSymbolicLink())) {
    const stats = yield* attempt(call('stat', path + sep + name, { bigint: true }));
    if (stats?.isDirectory()) (linkedDirectories ??= new Set()).add(name);
  }
  return { entries: isSorted ? entries.sort(byName) : entries, linkedDirectories };
}
