import { printAs } from '../values/inspect.ts';
import { DerivedMap } from './derived-map.ts';
import { UNCLONEABLE } from './native-keys.ts';
import { inspectMap } from './show-keys.ts';

/** A `Map` that keeps its entries elsewhere, and gives them by `pairs`. */
export abstract class VirtualMap<K, V> extends DerivedMap<K, V> {
  constructor() {
    super();
    // `structuredClone` reads the native entries, and would quietly give an empty Map.
    super.set(UNCLONEABLE as K, undefined as V);
    printAs(this, inspectMap);
  }

  protected abstract pairs(): MapIterator<[K, V]>;

  /** @internal */
  protected override iteratePairs(): MapIterator<[K, V]> {
    return this.pairs();
  }

  /** @internal */
  protected override iteratesNatively(): boolean {
    return false;
  }
}
