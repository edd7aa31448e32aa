import { basename, dirname, sep } from 'node:path';
import { checkLimit, checkOptionalFunction, checkOptions } from '../../core/checks.ts';
import { type Closing, Cursor } from '../../core/cursor.ts';
import { lazy } from '../../core/iterators.ts';
import { DONE, type Pulled, WAIT } from '../../core/signals.ts';
import type { AsyncLazyIterator, LazyIterator } from '../../core/types.ts';
import { Task } from '../../core/waiting.ts';
import { checkFlags, checkSignal } from '../checks.ts';
import { fileError } from '../file-error.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { awaitSteps, call, hasCode, MISSING, runSteps, type Steps } from '../steps.ts';
import { type EntryMatcher, type EntryTest, entryTest, type WalkEntry } from './entry-matcher.ts';
import { type Listing, readListing } from './listing.ts';

/** How many subdirectories of each open directory an async walk lists before it reaches them. */
const READ_AHEAD = 8;

/** Options of {@link walkFiles}. */
export interface WalkOptions {
  /** Which entries to yield. It does not keep the walk out of any directory. */
  match?: EntryMatcher;
  /** Which directories to leave out, with all that is in them. */
  prune?: EntryMatcher;
  /** How deep to go: 1 is the root's own entries. No limit by default. */
  maxDepth?: number;
  /** Takes each directory's entries by name (the default), or with `false` as the system has them. */
  sort?: boolean;
  /** Enters links to directories: each link once, and none that leads back to an ancestor. */
  followSymlinks?: boolean;
  /** Also yields directories, each before what is in it. */
  directories?: boolean;
  /** Yields paths from the root, instead of paths that start with it. */
  relative?: boolean;
  /** Called for a directory that cannot be read, and the walk goes on. By default that throws. */
  onError?: (error: NodeJS.ErrnoException, path: string) => void;
  /** Stops the walk with the signal's reason. */
  signal?: AbortSignal;
}

/** A directory that is to be walked. */
interface Branch {
  /** Its path from the root, with a separator at the end unless it is the root. */
  relative: string;
  depth: number;
  /** Its place among its parent's entries. */
  index: number;
  read?: Task<Contents>;
}

interface Contents extends Listing {
  /** Tells the directory from all others. Read only if links are followed. */
  id: string | undefined;
}

/** A directory that is being walked. */
interface Frame extends Contents {
  relative: string;
  prefix: string;
  depth: number;
  next: number;
  /** The subdirectories that were found by looking ahead, and how far that look has come. */
  branches: Branch[];
  scanned: number;
}

const withSeparator = (path: string): string =>
  path.endsWith(sep) || path.endsWith('/') ? path : path + sep;

/** A root keeps its separator. */
const withoutSeparator = (path: string): string => dirname(`${path}x`);

class WalkCursor extends Cursor<string> {
  private readonly name: string;
  private readonly options: WalkOptions;
  private readonly match: EntryTest | undefined;
  private readonly prune: EntryTest | undefined;
  private readonly maxDepth: number;
  private readonly root: string;
  /** The root as an absolute path, since the working directory may change during the walk. */
  private readonly base: string;
  private readonly frames: Frame[] = [];
  private readonly followed = new Set<string>();
  private readonly reads = new Set<Promise<unknown>>();
  private entering: Branch | undefined;

  constructor(name: string, root: FilePath, options: WalkOptions, isAsync: boolean) {
    super(isAsync);
    checkOptions(name, options);
    const { match, prune, maxDepth = Infinity, onError, sort = true } = options;
    checkLimit(name, 'maxDepth', maxDepth);
    checkOptionalFunction(name, 'onError', onError);
    checkFlags(name, options, ['sort', 'followSymlinks', 'directories', 'relative']);
    checkSignal(name, options.signal);
    this.name = name;
    this.options = { ...options, sort };
    this.match = match === undefined ? undefined : entryTest(name, 'match', match);
    this.prune = prune === undefined ? undefined : entryTest(name, 'prune', prune);
    this.maxDepth = maxDepth;
    const path = toPath(name, root, 'root');
    this.root = path === '.' ? '' : withSeparator(path);
    this.base = withSeparator(anchor(path));
    this.entering = maxDepth > 0 ? { relative: '', depth: 0, index: 0 } : undefined;
  }

  pull(): Pulled<string> {
    const { frames, match, options } = this;
    options.signal?.throwIfAborted();
    for (;;) {
      if (this.entering && this.enter(this.entering) === WAIT) return WAIT;
      if (frames.length === 0) return DONE;
      const frame = frames[frames.length - 1];
      if (frame.next === frame.entries.length) {
        frames.pop();
        continue;
      }
      const index = frame.next++;
      const { name } = frame.entries[index];
      if (isDirectory(frame, index)) {
        this.lookAhead(frame, index);
        if (frame.branches.at(0)?.index !== index) continue;
        const branch = frame.branches.shift() as Branch;
        if (this.mayEnter(frame, index)) this.entering = branch;
        if (!options.directories) continue;
      }
      const path = frame.prefix + name;
      if (!match || match(path, describeEntry(frame, index))) {
        return options.relative ? frame.relative + name : path;
      }
    }
  }

  /** Finds the subdirectories that are not pruned, as far as `index` or further. */
  private lookAhead(frame: Frame, index: number): void {
    const { prune } = this;
    const wanted = this.isAsync ? READ_AHEAD : 0;
    const { entries, branches } = frame;
    while (frame.scanned < entries.length && (frame.scanned <= index || branches.length < wanted)) {
      const at = frame.scanned++;
      const { name } = entries[at];
      if (!isDirectory(frame, at) || prune?.(frame.prefix + name, describeEntry(frame, at)))
        continue;
      const branch = { relative: frame.relative + name + sep, depth: frame.depth + 1, index: at };
      branches.push(branch);
      if (this.isAsync && branch.depth < this.maxDepth && entries[at].isDirectory())
        this.start(branch);
    }
  }

  private mayEnter(frame: Frame, index: number): boolean {
    if (frame.depth + 1 >= this.maxDepth) return false;
    const entry = frame.entries[index];
    if (entry.isDirectory()) return true;
    if (frame.id === undefined) return false;
    // Directories that link to each other would otherwise be walked in every order.
    const { size } = this.followed;
    return this.followed.add(`${frame.id}/${entry.name}`).size > size;
  }

  private *list({ relative }: Branch): Steps<Contents> {
    const { followSymlinks, sort } = this.options;
    const path = withoutSeparator(this.base + relative);
    const stats = followSymlinks ? yield* call('stat', path, { bigint: true }) : undefined;
    const listing = yield* readListing(path, sort === true);
    return { ...listing, id: stats && `${stats.dev}:${stats.ino}` };
  }

  private start(branch: Branch): Task<Contents> {
    const reading = awaitSteps(this.list(branch));
    const forget = (): boolean => this.reads.delete(reading);
    this.reads.add(reading);
    reading.then(forget, forget);
    return (branch.read = new Task<Contents>().start(reading));
  }

  private enter(branch: Branch): typeof WAIT | undefined {
    const { relative, depth } = branch;
    const prefix = this.root + relative;
    let contents: Contents | typeof WAIT;
    try {
      contents = this.isAsync
        ? (branch.read ?? this.start(branch)).poll()
        : runSteps(this.list(branch));
    } catch (error) {
      this.entering = undefined;
      this.report(error, branch);
      return undefined;
    }
    if (contents === WAIT) return WAIT;
    this.entering = undefined;
    const { entries, linkedDirectories, id } = contents;
    if (id !== undefined && this.frames.some((frame) => frame.id === id)) return undefined;
    this.frames.push({
      entries,
      linkedDirectories,
      id,
      relative,
      prefix,
      depth,
      next: 0,
      branches: [],
      scanned: 0,
    });
    return undefined;
  }

  private report(cause: unknown, { relative, depth }: Branch): void {
    const path = withoutSeparator(this.root + relative);
    let error = cause;
    if (depth > 0 && hasCode(cause, MISSING)) {
      // A directory that was removed since its parent was listed has no files.
      if (!basename(path).includes('\ufffd')) return;
      error = fileError(this.name, 'EILSEQ', path, 'has a name that is not UTF-8');
    }
    const { onError } = this.options;
    if (!onError) throw error;
    onError(error as NodeJS.ErrnoException, path);
  }

  protected override release(): Closing {
    this.entering?.read?.wake();
    this.frames.length = 0;
    // Each listing holds a descriptor until it ends.
    return this.reads.size > 0 ? Promise.allSettled(this.reads) : undefined;
  }
}

function isDirectory({ entries, linkedDirectories }: Frame, index: number): boolean {
  return entries[index].isDirectory() || linkedDirectories?.has(entries[index].name) === true;
}

function describeEntry(frame: Frame, index: number): WalkEntry {
  const entry = frame.entries[index];
  return {
    name: entry.name,
    relativePath: frame.relative + entry.name,
    depth: frame.depth + 1,
    isDirectory: isDirectory(frame, index),
    isSymlink: entry.isSymbolicLink(),
  };
}

/**
 * Yields the path of every file under `root`, depth first and in order of name. A file is whatever
 * is neither a directory nor a link to one. Nothing stays open between two items.
 *
 * Memory: the listings of the directories above the current file, and up to eight more at each level.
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
export function walkFiles(root: FilePath, options: WalkOptions = {}): AsyncLazyIterator<string> {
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
export function walkFilesSync(root: FilePath, options: WalkOptions = {}): LazyIterator<string> {
  return lazy<Iterable<string>, string>(new WalkCursor('walkFilesSync', root, options, false));
}
