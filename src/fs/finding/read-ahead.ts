import type { Closing } from '../../engine/cursor.ts';
import type { WAIT } from '../../engine/signals.ts';
import { Waiters } from '../../engine/waiting.ts';
import { startSteps, type Steps } from '../steps.ts';
import type { Branch } from './branch.ts';
import type { EntryTest } from './entry-matcher.ts';
import type { Listing } from './listing.ts';

/** The most directories that an async walk lists before it reaches them. */
const MOST_AHEAD = 256;

/** Lists the directories of an async walk, several at a time and before the walk needs them. */
export class ReadAhead {
  private readonly list: (branch: Branch) => Steps<Listing>;
  private readonly maxDepth: number;
  private readonly prune: EntryTest | undefined;
  private readonly waiters = new Waiters();
  /** The listings that are under way. */
  private reads = 0;
  private needed: Branch | undefined;
  private onIdle: (() => void) | undefined;

  constructor(list: (branch: Branch) => Steps<Listing>, maxDepth: number, prune?: EntryTest) {
    this.list = list;
    this.maxDepth = maxDepth;
    this.prune = prune;
  }

  /** Starts to list `branch` if need be, and gives whether that has succeeded or failed by now. */
  isListed(branch: Branch): boolean {
    this.needed = branch;
    if (branch.state === 'new') this.start(branch);
    return branch.state !== 'reading';
  }

  /** Keeps the system busy while it waits. A walk reads no further ahead than it has come. */
  wait(frames: readonly Branch[], entered: number): typeof WAIT {
    let left = Math.min(entered - 1, MOST_AHEAD);
    if (this.reads <= left / 2 + 1) {
      for (let at = frames.length - 1; at >= 0 && left > 0; at--) {
        left = this.listBelow(frames[at], left);
      }
    }
    return this.waiters.wait();
  }

  close(): Closing {
    this.waiters.wake();
    // Each listing holds a descriptor until it ends.
    return this.reads > 0 ? new Promise<void>((resolve) => (this.onIdle = resolve)) : undefined;
  }

  private start(branch: Branch): void {
    const end = (state: Branch['state']): void => {
      branch.state = state;
      if (--this.reads === 0) this.onIdle?.();
      if (branch === this.needed) this.waiters.wake();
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
  private listBelow(parent: Branch, count: number): number {
    if (parent.depth + 1 >= this.maxDepth) return count;
    const { branches, listing, next } = parent;
    let left = count;
    for (let at = 0; left > 0; at++) {
      if (at === branches.length && !parent.scan(next, listing.entries.length, this.prune)) break;
      const branch = branches[at];
      left--;
      if (branch.state !== 'new') left = this.listBelow(branch, left);
      else if (listing.entries[branch.index].isDirectory()) this.start(branch);
    }
    return left;
  }
}
