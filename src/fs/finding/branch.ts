import type { Dirent } from 'node:fs';
import { sep } from 'node:path';
import type { EntryTest, WalkEntry } from './entry-matcher.ts';
import { isDirectory, type Listing } from './listing.ts';

const UNREAD: Listing = { entries: [], linkedDirectories: undefined, id: undefined };

/** A directory that is being walked, or is to be. */
export class Branch {
  /** Its path from the root, with a separator at the end unless it is the root. */
  readonly relative: string;
  /** The same, after the root as it was given. */
  readonly prefix: string;
  readonly depth: number;
  /** Its place among its parent's entries. */
  readonly index: number;
  listing = UNREAD;
  /** How far an async listing has come. */
  state: 'new' | 'reading' | 'read' | 'failed' = 'new';
  error: unknown = undefined;
  /** The entry to yield next. */
  next = 0;
  /** The subdirectories that are still to come, of the entries before `scanned`. */
  readonly branches: Branch[] = [];
  private scanned = 0;
  private readonly root: string;

  constructor(root: string, relative: string, depth: number, index: number) {
    this.root = root;
    this.relative = relative;
    this.prefix = root + relative;
    this.depth = depth;
    this.index = index;
  }

  /** Looks in a range of entries for one more subdirectory that is not pruned. */
  scan(from: number, to: number, prune: EntryTest | undefined): boolean {
    const { listing, root, relative, prefix, depth } = this;
    for (this.scanned = Math.max(this.scanned, from); this.scanned < to;) {
      const index = this.scanned++;
      const entry = listing.entries[index];
      if (!isDirectory(listing, entry)) continue;
      if (prune?.(prefix + entry.name, describeEntry(this, entry))) continue;
      this.branches.push(new Branch(root, relative + entry.name + sep, depth + 1, index));
      return true;
    }
    return false;
  }
}

export function describeEntry({ relative, depth, listing }: Branch, entry: Dirent): WalkEntry {
  return {
    name: entry.name,
    relativePath: relative + entry.name,
    depth: depth + 1,
    isDirectory: isDirectory(listing, entry),
    isSymlink: entry.isSymbolicLink(),
  };
}
