import { isSignal, type Pulled } from '../signals.ts';
import { CallbackStage } from './callback-stage.ts';

export class MapCursor<T, U> extends CallbackStage<T, U> {
  pull(): Pulled<U> {
    const item = this.source.pull();
    if (isSignal(item)) return item;
    const { fn } = this;
    const result = this.awaited(item, fn(item, this.index));
    if (!isSignal(result)) this.index++;
    return result as Pulled<U>;
  }
}
