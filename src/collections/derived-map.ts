import { checkFunction } from '../errors/checks.ts';
import { jsonForm } from './json-form.ts';
import { unalias } from './native-keys.ts';
import { anchor, expose, observe, relayed, targetOf } from './proxies.ts';
import { greetVue, tagOf } from './vue-handshake.ts';

function* column<P extends unknown[], I extends 0 | 1>(
  pairs: Iterable<P>,
  index: I,
): MapIterator<P[I]> {
  for (const pair of pairs) yield pair[index];
}

/** A `Map` with a lookup of its own, which also works behind a Proxy. */
export abstract class DerivedMap<K, V> extends Map<K, V> {
  constructor() {
    super();
    anchor(this);
  }

  /** The key's value, which is first set to `value` if the key is missing. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The key's value, which is first set to what `make` returns if the key is missing. */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    checkFunction('getOrInsertComputed', 'make', make);
    if (this.has(key)) return this.get(key) as V;
    const value = make(key);
    this.set(key, value);
    return expose(this, value);
  }

  override entries(): MapIterator<[K, V]> {
    return this.iteratePairs();
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.iteratePairs();
  }

  override keys(): MapIterator<K> {
    return this.iteratesNatively() ? super.keys() : column(this.iteratePairs(), 0);
  }

  override values(): MapIterator<V> {
    return this.iteratesNatively() ? super.values() : column(this.iteratePairs(), 1);
  }

  override forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'visit', visit);
    // The keys are unaliased, since `visit` may add the first key that needs an alias.
    if (this.iteratesNatively())
      super.forEach((value, key) => visit.call(thisArg, value, unalias(key), this));
    else for (const [key, value] of this.iteratePairs()) visit.call(thisArg, value, key, this);
  }

  /**
   * Whether the native Map's own iterators give the right entries.
   *
   * @internal
   */
  protected iteratesNatively(): boolean {
    return targetOf(this) === this;
  }

  /**
   * The entries, for every way to read them all.
   *
   * @internal
   */
  protected iteratePairs(): MapIterator<[K, V]> {
    return this.iteratesNatively() ? super.entries() : this.translatedPairs();
  }

  /** @internal */
  private *translatedPairs(): MapIterator<[K, V]> {
    for (const [key, value] of super.entries.call(observe(this))) {
      yield [expose(this, unalias(key)), expose(this, value)];
    }
  }

  /** The entries as `[key, value]` pairs, for `JSON.stringify`. */
  toJSON(key?: string): unknown {
    return jsonForm(this, key);
  }

  /** @internal */
  get proxyRelay(): unknown {
    return relayed();
  }

  /** @internal */
  set proxyRelay(change: unknown) {
    (change as () => void)();
  }

  /** @internal */
  get __v_skip(): undefined {
    return greetVue(this);
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return tagOf(this, 'Map');
  }
}
