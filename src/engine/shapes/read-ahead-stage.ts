import { closeInOrder } from '../closing.ts';
import type { Closing, Cursor } from '../cursor.ts';
import { Leases, type Ticket } from '../leases.ts';
import { patience, warnOfLateFailure, withPatience } from '../patience.ts';
import type { Signal } from '../signals.ts';
import { asAsync, EagerStage } from './waiting-stages.ts';

/** How long an ordinary stop waits for a read that nobody asked for, so that clean-up can follow. */
export const READ_AHEAD_MS = 2000;

/** A stage that holds items which its reader has yet to use. */
export abstract class ReadAheadStage<In, Out = In> extends EagerStage<In, Out> {
  readonly leases: Leases;
  /** The item last yielded, which is in use until the reader comes back. */
  protected lent: Ticket | undefined = undefined;
  /** An error of the source that the reader has not been given. */
  protected untold: { error: unknown } | undefined = undefined;

  constructor(source: Cursor<In>) {
    super(asAsync(source));
    this.leases = new Leases(this.source);
  }

  /** Begins a pull, and tells whether it must give `WAIT` for something upstream to close. */
  protected mustWait(): boolean {
    if (this.lent) this.leases.retire(this.lent);
    this.lent = undefined;
    return this.leases.mustWait();
  }

  protected override onSourceError(error: unknown): void {
    if (!this.failure) this.untold = { error };
    super.onSourceError(error);
  }

  protected override idle(): Signal {
    this.untold = undefined;
    return super.idle();
  }

  /** Ends the work that is under way on items, before their source is closed. */
  protected endWork(): Closing {}

  /** The limit on a read that is pending at the close. */
  protected patience(): number {
    return patience ?? READ_AHEAD_MS;
  }

  protected override closeSource(): Closing {
    const steps = [{ close: () => this.endWork() }, this.leases, this.source];
    return withPatience(this.patience(), () => closeInOrder(steps));
  }

  protected override release(): Closing {
    // A generator that was read to its end has run its clean-up, so that may be what failed.
    const error = this.untold?.error as Partial<Error> | undefined;
    if (this.untold && !/Abort|Timeout/.test(error?.name ?? '')) warnOfLateFailure(error);
    return super.release();
  }
}
