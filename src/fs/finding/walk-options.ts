import type { EntryMatcher } from './entry-matcher.ts';

/** Options of {@link walkFiles}. */
export interface WalkFilesOptions {
  /** Which entries to yield. It does not keep the walk out of any directory. */
  match?: EntryMatcher | undefined;
  /** Which directories to leave out, with all that is in them. */
  prune?: EntryMatcher | undefined;
  /** How deep to go: 1 is the root's own entries. No limit by default. */
  maxDepth?: number | undefined;
  /** Takes each directory's entries by name (the default), or with `false` as the system has them. */
  sort?: boolean | undefined;
  /** Enters links to directories: each link once, and none that leads back to an ancestor. */
  followSymlinks?: boolean | undefined;
  /** Also yields directories, each before what is in it. */
  directories?: boolean | undefined;
  /** Yields paths from the root, instead of paths that start with it. */
  relative?: boolean | undefined;
  /** Called for a directory that cannot be read, and the walk goes on. By default that throws. */
  onError?: ((error: NodeJS.ErrnoException, path: string) => void) | undefined;
  /** Stops the walk with the signal's reason. */
  signal?: AbortSignal | undefined;
}
