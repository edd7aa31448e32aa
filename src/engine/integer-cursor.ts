import { Cursor } from './cursor.ts';
import { DONE, type Pulled } from './signals.ts';

/** The fast path of ranges: `start + i × step` for `i` below `length`, all safe integers. */
export class IntegerCursor extends Cursor<number> {
  readonly isAsync: boolean = false;
  readonly start: number;
  readonly step: number;
  length: number;
  index = 0;

  constructor(start: number, step: number, length: number) {
    super();
    this.start = start;
    this.step = step;
    this.length = length;
  }

  pull(): Pulled<number> {
    return this.isReady() ? this.nextItem() : DONE;
  }

  override isReady(): boolean {
    return this.index < this.length;
  }

  override nextItem(): number {
    return this.start + this.index++ * this.step;
  }

  /** @cold */
  override remaining(): number {
    return this.length - this.index;
  }

  protected override release(): void {
    this.length = 0;
  }
}
