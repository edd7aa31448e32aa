import type { Dirent } from 'node:fs';
import { attempt, call, type Steps } from '../steps.ts';

/** The entries of one directory. */
export interface Listing {
  entries: Dirent[];
  /** The names of the links that lead to directories. */
  linkedDirectories: Set<string> | undefined;
}

const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1);

/** Lists the directory at `prefix`, which ends in a separator. */
export function* readListing(prefix: string, isSorted: boolean): Steps<Listing> {
  const entries = yield* call('readdir', prefix, { withFileTypes: true });
  let linkedDirectories: Set<string> | undefined;
  for (const { name } of entries.filter((entry) => entry.isSymbolicLink())) {
    const stats = yield* attempt(call('stat', prefix + name, { bigint: true }));
    if (stats?.isDirectory()) (linkedDirectories ??= new Set()).add(name);
  }
  return { entries: isSorted ? entries.sort(byName) : entries, linkedDirectories };
}
