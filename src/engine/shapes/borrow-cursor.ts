import { type Closing, Stage } from '../cursor.ts';
import { type Pulled, WAIT } from '../signals.ts';
import { Waiters } from '../waiting.ts';

export class BorrowCursor<T> extends Stage<T> {
  private readonly readers = new Waiters();
  private hasFailed = false;

  pull(): Pulled<T> {
    try {
      const item = this.source.pull();
      return item === WAIT ? this.readers.wait() : item;
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  protected override release(): Closing {
    this.readers.wake();
    // A pipeline that has thrown is over, and relies on its reader to close it.
    if (this.hasFailed) return super.release();
  }
}
