import { UnequalIterablesError } from '../../errors/error-classes.ts';
import { SKIP } from '../signals.ts';
import type { Stepper } from './stepper.ts';

export class ChunkedStep<T> implements Stepper<T, T[]> {
  private chunk: T[] = [];
  private filled = 0;

  constructor(
    private readonly size: number,
    private readonly strict: boolean,
  ) {}

  step(item: T): T[] | typeof SKIP {
    const { chunk, size } = this;
    chunk[this.filled++] = item;
    if (this.filled < size) return SKIP;
    // Sized ahead only once the source has shown that it can fill a chunk.
    this.chunk = new Array<T>(size);
    this.filled = 0;
    return chunk;
  }

  rest(): T[][] {
    const { chunk, filled, size } = this;
    if (filled === 0) return [];
    if (this.strict) {
      throw new UnequalIterablesError(`chunked: the last chunk has ${filled} of ${size} items`);
    }
    chunk.length = filled;
    return [chunk];
  }
}
