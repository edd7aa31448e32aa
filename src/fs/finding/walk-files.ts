import type { Dirent } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { AsyncLazyIterator, LazyIterator } from '../../engine/types.ts';
import { Waiters } from '../../engine/waiting.ts';
import { checkOptionalSignal } from '../../errors/check-signal.ts';
import { checkLimit, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { checkFlags } from '../checks.ts';
import { fileError, isMissing } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { runSteps, startSteps, type Steps } from '../steps.ts';
import { type EntryMatcher, entryTest, type EntryTest, type WalkEntry } from './entry-matcher.ts';
import { isDirectory, type Listing, readListing } from './listing.ts';

/** The most directories that an async walk lists before it reaches them. */
const READ_AHEAD = 256;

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

const UNREAD: Listing = { entries: [], linkedDirectories: undefined, id: undefined };

/** A directory that is being walked, or is to be. */
class Branch {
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
  scanned = 0;

  constructor(root: string, relative: string, depth: number, index: number) {
    this.relative = relative;
    this.prefix = root + relative;
    this.depth = depth;
    this.index = index;
  }
}

const withSeparator = (path: string): string =>
  path.endsWith(sep) || path.endsWith('/') ? path : path + sep;

/** A root keeps its separator. */
const withoutSeparator = (path: string): string => dirname(`${path}x`);

class WalkCursor extends Cursor<string> {
  private readonly name: string;
  private readonly options: WalkFilesOptions;
  private readonly match: EntryTest | undefined;
  private readonly prune: EntryTest | undefined;
  private readonly maxDepth: number;
  private readonly root: string;
  /** The root as an absolute path, since the working directory may change during the walk. */
  private readonly base: string;
  /** The directories that have been entered, outermost first. */
  private readonly frames: Branch[] = [];
  private readonly followed = new Set<string>();
  private readonly waiters = new Waiters();
  /** The listings that are under way. */
  private reads = 0;
  private onIdle: (() => void) | undefined;
  private entered = 0;
  private entering: Branch | undefined;

  constructor(name: string, root: FilePath, options: WalkFilesOptions, isAsync: boolean) {
    super(isAsync);
    checkOptions(name, options);
    const { match, prune, maxDepth = Infinity, onError } = options;
    checkLimit(name, 'maxDepth', maxDepth);
    checkOptionalFunction(name, 'onError', onError);
    checkFlags(name, options, ['sort', 'followSymlinks', 'directories', 'relative']);
    checkOptionalSignal(name, options.signal);
    this.name = name;
    this.options = { ...options };
    this.match = match === undefined ? undefined : entryTest(name, 'match', match);
    this.prune = prune === undefined ? undefined : entryTest(name, 'prune', prune);
    this.maxDepth = maxDepth;
    const path = toPath(name, root, 'root');
    this.root = path === '.' ? '' : withSeparator(path);
    this.base = withSeparator(anchor(path));
    this.entering = maxDepth > 0 ? new Branch(this.root, '', 0, 0) : undefined;
  }

  pull(): Pulled<string> {
    const { frames, match, options } = this;
    options.signal?.throwIfAborted();
    for (;;) {
      if (this.entering && this.enter(this.entering) === WAIT) return WAIT;
      if (frames.length === 0) return DONE;
      const frame = frames[frames.length - 1];
      const { entries } = frame.listing;
      if (frame.next === entries.length) {
        frames.pop();
        continue;
      }
      const index = frame.next++;
      const entry = entries[index];
      if (isDirectory(frame.listing, entry)) {
        this.scan(frame, index, index + 1);
        if (frame.branches.at(0)?.index !== index) continue;
        const branch = frame.branches.shift();
        if (this.mayEnter(frame, entry)) this.entering = branch;
        if (!options.directories) continue;
      }
      const path = frame.prefix + entry.name;
      if (!match || match(path, describeEntry(frame, entry))) {
        return options.relative ? frame.relative + entry.name : path;
      }
    }
  }

  /** Looks in a range of entries for one more subdirectory that is not pruned. */
  private scan(parent: Branch, from: number, to: number): boolean {
    const { listing, relative, prefix, depth } = parent;
    for (parent.scanned = Math.max(parent.scanned, from); parent.scanned < to;) {
      const index = parent.scanned++;
      const entry = listing.entries[index];
      if (!isDirectory(listing, entry)) continue;
      if (this.prune?.(prefix + entry.name, describeEntry(parent, entry))) continue;
      parent.branches.push(new Branch(this.root, relative + entry.name + sep, depth + 1, index));
      return true;
    }
    return false;
  }

  private mayEnter({ depth, listing }: Branch, entry: Dirent): boolean {
    if (depth + 1 >= this.maxDepth) return false;
    if (entry.isDirectory()) return true;
    if (listing.id === undefined) return false;
    // Directories that link to each other would otherwise be walked in every order.
    const { size } = this.followed;
    return this.followed.add(`${listing.id}/${entry.name}`).size > size;
  }

  private list({ relative }: Branch): Steps<Listing> {
    const path = relative ? this.base + relative.slice(0, -1) : withoutSeparator(this.base);
    return readListing(path, this.options);
  }

  private start(branch: Branch): void {
    const end = (state: Branch['state']): void => {
      branch.state = state;
      if (--this.reads === 0) this.onIdle?.();
      if (branch === this.entering) this.waiters.wake();
    };
    const succeed = (listing: Listing): void => {
      branch.listing = listing;
      end('read');
    };
    const fail = (error: unknown): void => {
      branch.error = error;
      end('failed');
    };
    branch.state = 'reading';
    this.reads++;
    startSteps(this.list(branch), succeed, fail);
  }

  /** Lists the next `count` directories under `parent` that are known, and gives what is left of it. */
  private readAhead(parent: Branch, count: number): number {
    if (parent.depth + 1 >= this.maxDepth) return count;
    const { branches, listing, next } = parent;
    let left = count;
    for (let at = 0; left > 0; at++) {
      if (at === branches.length && !this.scan(parent, next, listing.entries.length)) break;
      const branch = branches[at];
      left--;
      if (branch.state !== 'new') left = this.readAhead(branch, left);
      else if (listing.entries[branch.index].isDirectory()) this.start(branch);
    }
    return left;
  }

  /** Keeps the system busy while it waits. A walk reads no further ahead than it has come. */
  private wait(): typeof WAIT {
    const { frames } = this;
    let left = Math.min(this.entered - 1, READ_AHEAD);
    if (this.reads <= left / 2 + 1) {
      for (let at = frames.length - 1; at >= 0 && left > 0; at--)
        left = this.readAhead(frames[at], left);
    }
    return this.waiters.wait();
  }

  private enter(branch: Branch): typeof WAIT | undefined {
    if (this.isAsync && branch.state === 'new') this.start(branch);
    if (branch.state === 'reading') return this.wait();
    this.entering = undefined;
    try {
      if (branch.state === 'failed') throw branch.error;
      if (!this.isAsync) branch.listing = runSteps(this.list(branch));
    } catch (error) {
      this.report(error, branch);
      return undefined;
    }
    const { id } = branch.listing;
    if (id !== undefined && this.frames.some(({ listing }) => listing.id === id)) return undefined;
    this.frames.push(branch);
    this.entered++;
    return undefined;
  }

  private report(cause: unknown, { prefix, depth }: Branch): void {
    const path = withoutSeparator(prefix);
    let error = cause;
    if (depth > 0 && isMissing(cause)) {
      // A directory that was removed since its parent was listed has no files.
      if (!basename(path).includes('\ufffd')) return;
      error = fileError(this.name, 'EILSEQ', path, 'has a name that is not UTF-8');
    }
    const { onError } = this.options;
    if (!onError) throw error;
    onError(error as NodeJS.ErrnoException, path);
  }

  protected override release(): Closing {
    this.waiters.wake();
    this.frames.length = 0;
    // Each listing holds a descriptor until it ends.
    return this.reads > 0 ? new Promise<void>((resolve) => (this.onIdle = resolve)) : undefined;
  }
}

function describeEntry({ relative, depth, listing }: Branch, entry: Dirent): WalkEntry {
  return {
    name: entry.name,
    relativePath: relative + entry.name,
    depth: depth + 1,
    isDirectory: isDirectory(listing, entry),
    isSymlink: entry.isSymbolicLink(),
  };
}

/**
 * Yields the path of every file under `root`, depth first and in order of name. A file is whatever
 * is neither a directory nor a link to one. Nothing stays open between two items.
 *
 * Memory: the listings of the directories above the current file, and of up to 256 that lie ahead
 * at each level.
 *
 * @example
 * ```ts
 * import { mkdirSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { walkFiles, writeAtomic } from 'iterloom/fs';
 *
 * mkdirSync('app/node_modules', { recursive: true });
 * for (const name of ['a.ts', 'b.md', 'node_modules/c.ts']) await writeAtomic(`app/${name}`, '');
 * await toArray(walkFiles('app', { match: '*.ts', prune: 'node_modules' })); // => ['app/a.ts']
 * ```
 */
export function walkFiles(
  root: FilePath,
  options: WalkFilesOptions = {},
): AsyncLazyIterator<string> {
  return lazy<AsyncIterable<string>, string>(new WalkCursor('walkFiles', root, options, true));
}

/**
 * {@link walkFiles} without waiting. It lists a directory only on reaching it.
 *
 * Memory: the listings of the directories above the current file.
 *
 * @example
 * ```ts
 * import { walkFilesSync, writeAtomicSync } from 'iterloom/fs';
 *
 * writeAtomicSync('notes.txt', '');
 * [...walkFilesSync('.')]; // => ['notes.txt']
 * ```
 */
export function walkFilesSync(
  root: FilePath,
  options: WalkFilesOptions = {},
): LazyIterator<string> {
  return lazy<Iterable<string>, string>(new WalkCursor('walkFilesSync', root, options, false));
}
