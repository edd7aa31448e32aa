import { needsIndex } from '../../collections/native-keys.ts';
import { ValueMap } from '../../collections/value-map.ts';
import { isPlainArray } from '../../values/value-kinds.ts';

const MAX_PAIRS = 4096;

/**
 * What a terminal keeps for each key, which must not be undefined. A pair of primitives that has come
 * twice is from then on found in nested native Maps, which is quicker than to hash it. @fusible
 */
export class Groups<K, Kept> {
  readonly map = new ValueMap<K, Kept>();
  private pairs: Map<unknown, Map<unknown, Kept>> | undefined = undefined;
  private pairCount = 0;

  find(key: K): Kept | undefined {
    if (!needsIndex(key)) return Map.prototype.get.call(this.map, key) as Kept | undefined;
    if (!isPlainArray(key) || key.length !== 2) return this.map.get(key);
    const kept = this.pairs?.get(key[0])?.get(key[1]);
    return kept === undefined ? this.findPair(key) : kept;
  }

  /** @cold */
  private findPair(key: K & unknown[]): Kept | undefined {
    const kept = this.map.get(key);
    if (kept === undefined || this.pairCount === MAX_PAIRS || key.some(needsIndex)) return kept;
    const pairs = (this.pairs ??= new Map<unknown, Map<unknown, Kept>>());
    pairs.set(key[0], (pairs.get(key[0]) ?? new Map<unknown, Kept>()).set(key[1], kept));
    this.pairCount++;
    return kept;
  }
}
