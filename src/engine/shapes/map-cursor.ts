import { isSignal, type Pulled } from '../signals.ts';
import { CallbackStage } from './callback-stage.ts';

export class MapCursor<T, U> extends CallbackStage<T, U> {
  pull(): Pulled<U> {
    const { fn } = this;
    const item = this.pending ? this.pending.replay() : this.source.pull();
    if (isSignal(item)) return item;
    const result = this.pending ? this.outcome() : this.awaited(item, fn(item, this.index));
    if (isSignal(result)) return result;
    this.index++;
    return result as U;
  }
}
