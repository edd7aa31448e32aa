import { isSignal, type Pulled } from '../signals.ts';
import { CallbackStage } from './callback-stage.ts';

export class MapCursor<T, U> extends CallbackStage<T, U> {
  pull(): Pulled<U> {
    const item = this.read();
    if (isSignal(item)) return item;
    const result = this.call(item);
    if (isSignal(result)) return result;
    this.index++;
    return result as U;
  }
}
