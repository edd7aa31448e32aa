import { deepCopy, shallowCopy, writeToCopy } from './copier.ts';
import {
  checkKey,
  checkKeyed,
  deleteEntry,
  entriesOf,
  hasEntry,
  readEntry,
  writeEntry,
} from './entries.ts';
import { defineHidden } from './hidden-fields.ts';
import { noteReading, takeReading } from './property-copies.ts';
import { ValueMap } from './value-map.ts';
import { VirtualMap } from './virtual-map.ts';

/** A layer of a `ChainMap`: a Map, or an object for keys that are text. */
export type ChainLayer<K, V> =
  ReadonlyMap<K, V> | ([K] extends [PropertyKey] ? Readonly<Partial<Record<K, V>>> : never);

const LAYERS = /* @__PURE__ */ Symbol('layers');

/** Gives nothing, so that maps with the same entries are equal however they are layered. */
function offerLayers(this: ChainMap<unknown>): unknown[] {
  return noteReading(this, []);
}

/** Restores the layers of a deep copier's map, which has all the entries in one: see property-copies.ts. */
function takeLayers(this: ChainMap<unknown>): void {
  const reading = takeReading(this, []);
  if (!reading) return;
  const layers = deepCopy(reading.original.layers).map((layer, index) =>
    // `deepCopy` shares class instances, but a write must not reach the original.
    layer === reading.original.layers[index] ? shallowCopy(layer) : layer,
  );
  for (const [key, copy] of this) {
    const layer = layers.find((one) => hasEntry(one, key));
    if (layer) writeToCopy(layer, key, copy);
  }
  defineHidden(this, { layers });
}

/**
 * A live view of several Maps or objects as one `Map`. A key is read from the first layer that has
 * it. Changes go to the first layer only, so deleting a key there may uncover its default.
 *
 * Memory: the layers are not copied. Iterating lists one layer's entries at a time, and reading
 * `size` lists them all.
 *
 * @throws {TypeError} If a layer is not an object or a Map, or if `set` is given an object as a key
 * and the first layer is not a Map.
 *
 * @example
 * ```ts
 * import { ChainMap } from 'iterloom/collections';
 *
 * const defaults = { color: 'red', user: 'guest' };
 * const settings = new ChainMap({}, defaults).set('color', 'blue');
 * [...settings]; // => [['color', 'blue'], ['user', 'guest']]
 * settings.delete('color');
 * settings.get('color'); // => 'red'
 * ```
 */
export class ChainMap<K = string, V = unknown> extends VirtualMap<K, V> {
  /** The layers themselves, in the order in which they are searched. */
  declare readonly layers: readonly ChainLayer<K, V>[];

  // Separate signatures, since from the union the compiler would infer a Map's methods as keys.
  constructor(...layers: ReadonlyMap<K, V>[]);
  constructor(...layers: (ReadonlyMap<K, V> | Readonly<Record<string, V>>)[]);
  constructor(...layers: ChainLayer<K, V>[]);
  constructor(...layers: object[]) {
    super();
    for (const layer of layers) checkKeyed('ChainMap', 'each layer', layer);
    defineHidden(this, { layers: layers.length > 0 ? layers : [new ValueMap()] });
    Object.defineProperty(this, LAYERS, { get: offerLayers, set: takeLayers, enumerable: true });
  }

  /** The number of distinct keys, which takes a pass over the layers. */
  override get size(): number {
    return [...this].length;
  }

  /** A view of all layers but the first. */
  get parents(): ChainMap<K, V> {
    return new ChainMap<K, V>(...this.layers.slice(1));
  }

  override get(key: K): V | undefined {
    const layer = this.layers.find((one) => hasEntry(one, key));
    return layer && (readEntry(layer, key) as V);
  }

  override has(key: K): boolean {
    return this.layers.some((layer) => hasEntry(layer, key));
  }

  override set(key: K, value: V): this {
    checkKey('ChainMap.set', this.layers[0], key);
    writeEntry(this.layers[0], key, value);
    return this;
  }

  override delete(key: K): boolean {
    return deleteEntry(this.layers[0], key);
  }

  override clear(): void {
    for (const [key] of entriesOf(this.layers[0])) this.delete(key as K);
  }

  /** A view with one more layer in front, as for a nested scope. */
  child(layer: ChainLayer<K, V> = new ValueMap()): ChainMap<K, V> {
    return new ChainMap<K, V>(layer, ...this.layers);
  }

  /** A view with a copy of the first layer, and the same other layers. */
  clone(): ChainMap<K, V> {
    return new ChainMap<K, V>(shallowCopy(this.layers[0]), ...this.layers.slice(1));
  }

  /** Starts with the last layer, so the keys come in the order that merging would give. */
  protected *pairs(): MapIterator<[K, V]> {
    const earlier: object[] = [];
    for (const layer of this.layers.toReversed()) {
      for (const [key] of [...entriesOf(layer)] as [K, V][]) {
        const isNew = hasEntry(layer, key) && !earlier.some((other) => hasEntry(other, key));
        if (isNew) yield [key, this.get(key) as V];
      }
      earlier.push(layer);
    }
  }
}
