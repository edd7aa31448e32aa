import { needsIndex } from '../../collections/native-keys.ts';
import { ValueMap } from '../../collections/value-map.ts';
import { isPlainArray } from '../../values/value-kinds.ts';

/** With more pairs than this, nested Maps are no quicker than the hash. */
const MAX_PAIRS = 1000;

/**
 * What a terminal keeps for each key, which must not be undefined. While there are few, a pair of
 * primitives that has come twice is found in nested native Maps, without hashing. @fusible
 */
export class Groups<K, Kept> {
  readonly map = new ValueMap<K, Kept>();
  private pairs: Map<unknown, Map<unknown, Kept>> | undefined = undefined;
  private pairCount = 0;

  lookUp(key: K): Kept | undefined {
    if (!needsIndex(key)) return Map.prototype.get.call(this.map, key) as Kept | undefined;
    const isPair = this.pairCount < MAX_PAIRS && isPlainArray(key) && key.length === 2;
    if (!isPair) return this.map.get(key);
    const kept = this.pairs?.get(key[0])?.get(key[1]);
    return kept === undefined ? this.lookUpPair(key) : kept;
  }

  /** @cold */
  private lookUpPair(key: K & unknown[]): Kept | undefined {
    const kept = this.map.get(key);
    if (kept === undefined || key.some(needsIndex)) return kept;
    const pairs = (this.pairs ??= new Map<unknown, Map<unknown, Kept>>());
    pairs.set(key[0], (pairs.get(key[0]) ?? new Map<unknown, Kept>()).set(key[1], kept));
    this.pairCount++;
    return kept;
  }
}
