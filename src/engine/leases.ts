// In nested loops, an item is used before its source closes. A stage that reads ahead could reach
// the source's end, and close it, while earlier items are still in use. So it delays that closing
// until they have been used: each item in use has a ticket, and each delayed source a lease.
import { Ring } from './buffers/ring.ts';
import { closeInOrder } from './closing.ts';
import type { Closing, Cursor } from './cursor.ts';
import { ChainCursor } from './shapes/chain-cursor.ts';
import { DONE, WAIT } from './signals.ts';
import { onInner, sourcesOf } from './upstream.ts';
import { Task } from './waiting.ts';

/** An item that has been read and is still in use. They form a list, in the order of reading. */
export interface Ticket {
  readonly index: number;
  older: Ticket | undefined;
  newer: Ticket | undefined;
  leases: Lease[] | undefined;
}

/** A cursor that has ended, and stays open for `users` items. */
interface Lease {
  readonly cursor: Cursor<unknown>;
  readonly isResource: boolean;
  users: number;
}

/** What a cursor can tell a stage that reads ahead of it. */
interface Traits {
  /** It disposes something that its items need. */
  isResource?: boolean;
  /** It reads ahead itself. */
  leases?: Leases;
  inner?: unknown;
}

/** The cursors that one stage keeps open. */
export class Leases {
  /** How many items have been read. */
  issued = 0;
  /** Whether any of them has come from a resource. */
  hasResources = false;
  private newest: Ticket | undefined = undefined;
  private readonly held = new Set<Lease>();
  private readonly due = new Ring<Lease>();
  private closing: Task<unknown> | undefined = undefined;
  private closingCursor: Cursor<unknown> | undefined = undefined;
  /** Offers a lease to the next stage that reads ahead, where the items may still be waiting. */
  private handOn: ((lease: Lease) => boolean) | undefined = undefined;

  constructor(source: Cursor<unknown>) {
    this.adopt(source, true);
  }

  issue(): Ticket {
    return this.enlist({
      index: this.issued,
      older: undefined,
      newer: undefined,
      leases: undefined,
    });
  }

  /** Like `issue`, for a stage whose own record of the item serves as its ticket. */
  enlist<T extends Ticket>(ticket: T): T {
    this.issued++;
    if (this.newest) (ticket.older = this.newest).newer = ticket;
    return (this.newest = ticket);
  }

  /** The tickets that have not been retired, oldest first. */
  inUse(): Ticket[] {
    const tickets = [];
    for (let ticket = this.newest; ticket; ticket = ticket.older) tickets.push(ticket);
    return tickets.reverse();
  }

  /** Notes that an item has been used. */
  retire(ticket: Ticket): void {
    const { older, newer, leases } = ticket;
    // Left linked, one old ticket would carry every later one through the next garbage collection.
    ticket.older = ticket.newer = undefined;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    if (!leases) return;
    for (const lease of leases) if (--lease.users === 0) this.due.push(lease);
  }

  /** Closes what no item needs any more, and tells whether to hand on `WAIT` for that. */
  mustWait(): boolean {
    while (this.closing || this.due.length > 0) {
      if (this.closing?.poll() === WAIT) return true;
      this.closing = this.closingCursor = undefined;
      if (this.due.length === 0) break;
      const lease = this.due.shift();
      this.held.delete(lease);
      const closing = this.handOn?.(lease) ? undefined : lease.cursor.close();
      if (closing) [this.closing, this.closingCursor] = [new Task().start(closing), lease.cursor];
    }
    return false;
  }

  /** Closes all that is kept open, in the order that it ended. */
  close(): Closing {
    const cursors = [...this.held].map(({ cursor }) => cursor);
    this.held.clear();
    this.closing?.wake();
    return closeInOrder(this.closingCursor ? [this.closingCursor, ...cursors] : cursors);
  }

  /**
   * Takes over the `stop()` of a cursor and of all that it reads, and tells whether a resource is
   * among them. Of sources that are read one after another, only resources are kept open:
   * holding every inner query could use up a pool that the items' own work needs.
   */
  private adopt(cursor: Cursor<unknown>, isMain: boolean): boolean {
    const { leases, inner, isResource = false } = cursor as Traits;
    const since = this.issued;
    let holdsResource = isResource;
    onInner(cursor, (found) => this.adopt(found, false));
    if (leases) {
      leases.handOn = (lease) =>
        (isMain || lease.isResource) && this.keep(lease.cursor, lease.isResource, since);
    } else {
      const isOneByOne = cursor instanceof ChainCursor;
      for (const input of sourcesOf(cursor)) {
        if (this.adopt(input, isMain && input !== inner && !isOneByOne)) holdsResource = true;
      }
    }
    this.hasResources ||= holdsResource || Boolean(leases?.hasResources);
    if (!isMain && !holdsResource && !leases) return false;
    const stop = cursor.stop.bind(cursor);
    cursor.stop = () => {
      const isHolding = holdsResource || Boolean(leases?.hasResources);
      const mayKeep = (isMain || isHolding) && !cursor.isClosed;
      if (!mayKeep || !this.keep(cursor, isHolding, since)) return stop();
      cursor.endWith(() => DONE);
      return DONE;
    };
    return holdsResource || Boolean(leases?.hasResources);
  }

  /** Keeps a cursor open for the items from `since` on that are in use, if there are any. */
  private keep(cursor: Cursor<unknown>, isResource: boolean, since: number): boolean {
    const lease = { cursor, isResource, users: 0 };
    for (let ticket = this.newest; ticket && ticket.index >= since; ticket = ticket.older) {
      (ticket.leases ??= []).push(lease);
      lease.users++;
    }
    if (lease.users === 0) {
      // Something that was inside it may still have to close.
      if (this.issued === since || (!this.closing && this.due.length === 0)) return false;
      this.due.push(lease);
    }
    this.held.add(lease);
    return true;
  }
}
