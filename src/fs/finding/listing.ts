import type { Dirent } from 'node:fs';
import { sep } from 'node:path';
import { attempt, call, type Steps } from '../steps.ts';
import { isWindows } from '../windows.ts';

/** The entries of one directory. */
export interface Listing {
  entries: Dirent[];
  /** The names of the links that lead to directories. */
  linkedDirectories: Set<string> | undefined;
  /** Tells the directory from all others. Read only if links are to be followed. */
  id: string | undefined;
}

const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1);
const isLink = (entry: Dirent): boolean => entry.isSymbolicLink();

/** Most systems list in order already, and finding that out is cheaper than a sort. */
function inOrder(entries: Dirent[]): Dirent[] {
  for (let index = 1; index < entries.length; index++) {
    if (entries[index].name < entries[index - 1].name) return entries.sort(byName);
  }
  return entries;
}

/** Windows lists every reparse point as a link, such as the files and folders of OneDrive. */
function* isStillLink(directory: string, entry: Dirent): Steps<boolean> {
  const stats = yield* attempt(call('lstat', directory + sep + entry.name));
  if (!stats || stats.isSymbolicLink()) return true;
  entry.isSymbolicLink = () => false;
  entry.isDirectory = () => stats.isDirectory();
  return false;
}

export function* readListing(
  path: string,
  { sort = true, followSymlinks = false } = {},
): Steps<Listing> {
  const own = followSymlinks ? yield* call('stat', path, { bigint: true }) : undefined;
  const entries = yield* call('readdir', path, { withFileTypes: true });
  let linkedDirectories: Set<string> | undefined;
  for (const entry of entries.filter(isLink)) {
    const { name } = entry;
    if (isWindows() && !(yield* isStillLink(path, entry))) continue;
    const stats = yield* attempt(call('stat', path + sep + name, { bigint: true }));
    if (stats?.isDirectory()) (linkedDirectories ??= new Set()).add(name);
  }
  const id = own && `${own.dev}:${own.ino}`;
  return { entries: sort ? inOrder(entries) : entries, linkedDirectories, id };
}

/** Also true of a link to a directory. */
export function isDirectory({ linkedDirectories }: Listing, entry: Dirent): boolean {
  return entry.isDirectory() || linkedDirectories?.has(entry.name) === true;
}
