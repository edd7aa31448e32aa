import { type Closing, type Cursor, Stage } from '../cursor.ts';
import type { Layer, Role } from '../layers/layers.ts';
import { asShortcut, intakeFrom } from '../layers/shortcut.ts';
import { type Pulled, WAIT } from '../signals.ts';
import { Waiters } from '../waiting.ts';

/** The state that a borrowed view shares with every view borrowed from it, directly or not. */
interface Family {
  readonly readers: Waiters;
  /** How many views with borrowers of their own have been closed. */
  lendersClosed: number;
}

/** A view that leaves its source open. A view of a view reads the first source, and so never nests. */
export class BorrowCursor<T> extends Stage<T> implements Layer<T> {
  readonly isBorrowed = true;
  private readonly lender: BorrowCursor<T> | undefined;
  private readonly family: Family;
  private lendersClosed: number;
  private isLender = false;
  private hasFailed = false;

  constructor(source: Cursor<T>) {
    const lender = source instanceof BorrowCursor && !source.isOver() ? source : undefined;
    super(lender ? (lender.source as Cursor<T>) : intakeFrom(source));
    this.lender = lender;
    this.family = lender?.family ?? { readers: new Waiters(), lendersClosed: 0 };
    this.lendersClosed = this.family.lendersClosed;
    if (lender) lender.isLender = true;
  }

  pull(): Pulled<T> {
    if (this.isOver()) return this.stop();
    try {
      const item = this.source.pull();
      return item === WAIT ? this.family.readers.wait() : item;
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  intake(): Cursor<T> {
    return this.source;
  }

  role(): Role {
    return this.isOver() ? 'acts' : 'passes';
  }

  /** Whether it has been closed, or any view that it was borrowed through. */
  private isOver(): boolean {
    if (this.lendersClosed !== this.family.lendersClosed) {
      for (let view = this.lender; view; view = view.lender) if (view.isClosed) return true;
      this.lendersClosed = this.family.lendersClosed;
    }
    return this.isClosed === true;
  }

  protected override release(): Closing {
    if (this.isLender) this.family.lendersClosed++;
    this.family.readers.wake();
    asShortcut(this.source)?.interrupt();
    // A pipeline that has thrown is over, and relies on its reader to close it.
    if (this.hasFailed) return super.release();
  }
}
