import { GraphHasher } from './graph-hasher.ts';
import { type Equatable, equals, isObject, kindOf } from './value-kinds.ts';

/** Small values are compared without the cost of remembering which pairs were met. */
const UNTRACKED_PAIRS = 2000;

type Dictionary = Record<PropertyKey, unknown>;
type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Equality as a native `Set` has it: `NaN` equals itself, and 0 equals -0. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

function enumerableSymbols(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0 ? symbols : symbols.filter((key) => isEnumerable(value, key));
}

function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** One comparison, as a list of pairs still to check, so that depth costs no stack. */
class Comparison {
  private readonly pending: object[] = [];
  private pairCount = 0;
  /** Pairs taken to be equal, as they are being checked already. */
  private met: Map<object, Set<object>> | undefined = undefined;
  private hasher: GraphHasher | undefined = undefined;
  private readonly outer: Comparison | undefined;

  constructor(outer?: Comparison) {
    this.outer = outer;
  }

  run(first: object, second: object): boolean {
    let a: object | undefined = first;
    let b: object | undefined = second;
    for (; a && b; b = this.pending.pop(), a = this.pending.pop()) {
      if (++this.pairCount > UNTRACKED_PAIRS || this.outer) {
        if (this.hasMet(a, b)) continue;
        this.meet(a, b);
      }
      if (!this.compare(a, b)) return false;
    }
    return true;
  }

  private hasMet(a: object, b: object): boolean {
    return this.met?.get(a)?.has(b) === true || this.outer?.hasMet(a, b) === true;
  }

  private meet(a: object, b: object): void {
    this.met ??= new Map();
    this.met.set(a, (this.met.get(a) ?? new Set<object>()).add(b));
  }

  /** Decides at once for primitives, and puts objects off until later. */
  private expect(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
    this.pending.push(a, b);
    return true;
  }

  private compare(a: object, b: object): boolean {
    const kind = kindOf(a);
    if (kind !== kindOf(b)) return false;
    switch (kind) {
      case 'array':
        return this.compareItems(a as unknown[], b as unknown[]);
      case 'record':
        return this.compareRecords(a as Dictionary, b as Dictionary);
      case 'map':
      case 'set':
        return this.compareKeyed(a as Keyed, b as Keyed);
      case 'date':
        return sameValueZero((a as Date).getTime(), (b as Date).getTime());
      case 'typed':
        return (
          (a as Uint8Array)[Symbol.toStringTag] === (b as Dictionary)[Symbol.toStringTag] &&
          this.compareItems(a as Uint8Array, b as Uint8Array)
        );
      case 'custom':
        return (a as Equatable)[equals](b);
      case 'opaque':
        return false;
    }
  }

  private compareItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!this.expect(a[i], b[i])) return false;
    return true;
  }

  private compareRecords(a: Dictionary, b: Dictionary): boolean {
    return (
      this.compareFields(a, b, Object.keys(a), Object.keys(b)) &&
      this.compareFields(a, b, enumerableSymbols(a), enumerableSymbols(b))
    );
  }

  private compareFields(
    a: Dictionary,
    b: Dictionary,
    keys: PropertyKey[],
    otherKeys: PropertyKey[],
  ): boolean {
    if (keys.length !== otherKeys.length) return false;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (key !== otherKeys[i] && !isEnumerable(b, key)) return false;
      if (!this.expect(a[key], b[key])) return false;
    }
    return true;
  }

  private compareKeyed(a: Keyed, b: Keyed): boolean {
    if (a.size !== b.size) return false;
    // A subclass may look keys up in its own way, so only what it iterates is trusted.
    const others = new Map<unknown, unknown>(b.entries());
    const unmatched: object[] = [];
    for (const [key, value] of a.entries()) {
      if (isObject(key)) unmatched.push(a instanceof Map ? [key, value] : key);
      else if (!this.expect(value, others.get(key)) || !others.delete(key)) return false;
    }
    const candidates = a instanceof Map ? [...others] : [...others.keys()];
    return this.matchInAnyOrder(unmatched, candidates);
  }

  private matchInAnyOrder(items: object[], candidates: unknown[]): boolean {
    if (items.length <= 1) return this.compareItems(items, candidates);
    const hasher = (this.hasher ??= this.outer?.hasher ?? new GraphHasher());
    const byHash = new Map<number, unknown[]>();
    for (const candidate of candidates) {
      const code = hasher.hash(candidate);
      const alike = byHash.get(code);
      if (alike) alike.push(candidate);
      else byHash.set(code, [candidate]);
    }
    return items.every((item) => {
      const alike = byHash.get(hasher.hash(item)) ?? [];
      if (alike.length === 1) return this.expect(item, alike.pop());
      const index = alike.findLastIndex(
        (other) => item === other || (isObject(other) && new Comparison(this).run(item, other)),
      );
      return index >= 0 && alike.splice(index, 1).length > 0;
    });
  }
}

/**
 * Compares by value, as every function of the library does: arrays, plain objects (in any key
 * order), Maps, Sets, Dates and typed arrays by content; primitives as a `Set` does; class
 * instances by identity, unless they implement `equals`. Cycles and any depth are safe.
 *
 * @example
 * ```ts
 * import { deepEqual } from 'iterloom/collections';
 *
 * deepEqual({ a: [1, NaN], b: new Set([2]) }, { b: new Set([2]), a: [1, NaN] }); // => true
 * deepEqual([1], ['1']); // => false
 * ```
 */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return isObject(a) && isObject(b) ? new Comparison().run(a, b) : a !== a && b !== b;
}
