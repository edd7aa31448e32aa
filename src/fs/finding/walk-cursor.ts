import type { Dirent } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import { checkOptionalSignal } from '../../errors/check-signal.ts';
import {
  checkFlags,
  checkLimit,
  checkOptionalFunction,
  checkOptions,
} from '../../errors/checks.ts';
import { fileError, isMissing } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { runSteps, type Steps } from '../steps.ts';
import { Branch, describeEntry } from './branch.ts';
import { type EntryTest, entryTest } from './entry-matcher.ts';
import { isDirectory, type Listing, readListing } from './listing.ts';
import { ReadAhead } from './read-ahead.ts';
import type { WalkFilesOptions } from './walk-options.ts';

const withSeparator = (path: string): string =>
  path.endsWith(sep) || path.endsWith('/') ? path : path + sep;

/** A root keeps its separator. */
const withoutSeparator = (path: string): string => dirname(`${path}x`);

/** Goes through a tree depth first. */
export class WalkCursor extends Cursor<string> {
  readonly isAsync: boolean;
  private readonly name: string;
  private readonly options: WalkFilesOptions;
  private readonly match: EntryTest | undefined;
  private readonly prune: EntryTest | undefined;
  private readonly maxDepth: number;
  /** The root as an absolute path, since the working directory may change during the walk. */
  private readonly base: string;
  /** The directories that have been entered, outermost first. */
  private readonly frames: Branch[] = [];
  private readonly followed = new Set<string>();
  private readonly readAhead: ReadAhead;
  private entered = 0;
  private entering: Branch | undefined;

  constructor(name: string, root: FilePath, options: WalkFilesOptions, isAsync: boolean) {
    super();
    this.isAsync = isAsync;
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
    const prefix = path === '.' ? '' : withSeparator(path);
    this.base = withSeparator(anchor(path));
    this.readAhead = new ReadAhead((branch) => this.list(branch), maxDepth, this.prune);
    this.entering = maxDepth > 0 ? new Branch(prefix, '', 0, 0) : undefined;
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
        frame.scan(index, index + 1, this.prune);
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

  private enter(branch: Branch): typeof WAIT | undefined {
    if (this.isAsync && !this.readAhead.isListed(branch)) {
      return this.readAhead.wait(this.frames, this.entered);
    }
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
    this.frames.length = 0;
    return this.readAhead.close();
  }
}
