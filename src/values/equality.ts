import { mayCrowd } from './crowding.ts';
import { GraphHasher } from './graph-hasher.ts';
import {
  equals,
  type Equatable,
  isEnumerable,
  isObject,
  isPlainArray,
  kindOf,
} from './value-kinds.ts';

/** Parts below this depth go on the agenda, so that the stack stays small. */
const MAX_DEPTH = 48;

// Remembering a pair is what ends cycles and skips shared parts, but it is slow. So comparing a
// part costs one credit, pairs are remembered only when in debt, and each new one earns credit.
// The work is then linear in the number of distinct objects, yet few are ever remembered.
const FIRST_CREDIT = 2000;
const CREDIT_PER_PAIR = 128;

type Fields = Record<PropertyKey, unknown>;
type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Parts that must pair off in some order, and the two objects that they came from. */
type Matching = [items: unknown[], candidates: unknown[], a: object, b: object];

/** A search that yields the searches it depends on, and is sent their results. */
type Search = Generator<Search, boolean, boolean>;

/** Equality as a native `Set` has it: `NaN` equals itself, and 0 equals -0. @fusible */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Whether a key of a Map or Set is paired by its hash, as a native lookup is wrong or slow. */
const isHashed = (key: unknown): boolean => isObject(key) || mayCrowd(key);

/** What a comparison needs only for values that are large, deep or unordered. */
class Notes {
  readonly agenda: Matching[] = [];
  readonly hasher = new GraphHasher();
  /** Sets and Maps known to differ, which no later attempt need search again. */
  readonly refuted = new Map<object, Set<object>>();
  /** Counts the failures that an earlier, wrong pairing may have caused. */
  doubts = 0;
  /** A union-find of the objects taken to be equal: each one's parent, or a root's height. */
  private readonly links = new Map<object, object | number>();
  /** The links as they were, so that a failed attempt can be taken back. */
  readonly trail: [object, object | number][] = [];

  /** Takes two objects to be equal, and tells whether that is news. */
  assume(first: object, second: object): boolean {
    const [a, heightA] = this.rootOf(first);
    const [b, heightB] = this.rootOf(second);
    if (a === b) return false;
    this.trail.push([a, heightA], [b, heightB]);
    if (heightA < heightB) this.links.set(a, b);
    else this.links.set(b, a).set(a, Math.max(heightA, heightB + 1));
    return true;
  }

  retract(trailLength: number): void {
    for (const [node, link] of this.trail.splice(trailLength).reverse()) this.links.set(node, link);
  }

  private rootOf(node: object): [object, number] {
    let link;
    while (isObject((link = this.links.get(node) ?? 0))) node = link;
    return [node, link];
  }
}

class Comparison {
  private credit = FIRST_CREDIT;
  private kept: Notes | undefined = undefined;

  private get notes(): Notes {
    return (this.kept ??= new Notes());
  }

  run(a: object, b: object): boolean {
    let result = this.objects(a, b, 0);
    if (!result || !this.kept) return result;
    const searches = [this.workOff(0)];
    for (let search; (search = searches.at(-1));) {
      const step = search.next(result);
      if (step.done) {
        searches.pop();
        result = step.value;
      } else {
        searches.push(step.value);
      }
    }
    return result;
  }

  /** False if the values differ; true if they are equal provided that the agenda works out. */
  private values(a: unknown, b: unknown, depth: number): boolean {
    if (a === b) return true;
    return isObject(a) && isObject(b) ? this.objects(a, b, depth + 1) : a !== a && b !== b;
  }

  private objects(a: object, b: object, depth: number): boolean {
    if (depth > MAX_DEPTH) {
      // This may be a cycle, in which a getter that makes new objects could earn credit for ever.
      this.credit = -Infinity;
      return this.notes.agenda.push([[a], [b], a, b]) > 0;
    }
    if (this.credit < 0) {
      if (!this.notes.assume(a, b)) return true;
      this.credit += CREDIT_PER_PAIR;
    }
    const kind = kindOf(a);
    if (kind !== kindOf(b)) return false;
    switch (kind) {
      case 'record':
        return this.records(a as Fields, b as Fields, depth);
      case 'array':
        return this.items(a as unknown[], b as unknown[], depth);
      case 'map':
      case 'set':
        return this.keyed(a as Keyed, b as Keyed, kind === 'map', depth);
      case 'date':
        return sameValueZero((a as Date).getTime(), (b as Date).getTime());
      case 'typed':
        return this.numbers(a as Uint8Array, b as Uint8Array);
      case 'custom':
        return (a as Equatable)[equals](b);
      case 'opaque':
        return false;
    }
  }

  private items(a: unknown[], b: unknown[], depth: number): boolean {
    if (a.length !== b.length) return false;
    this.credit -= a.length;
    for (let i = 0; i < a.length; i++) if (!this.values(a[i], b[i], depth)) return false;
    return true;
  }

  // Apart from `items`, whose loop would slow down for having seen every kind of array.
  private numbers(a: Uint8Array, b: Uint8Array): boolean {
    const { length } = a;
    if (length !== b.length || a[Symbol.toStringTag] !== (b[Symbol.toStringTag] as string))
      return false;
    this.credit -= length;
    for (let i = 0; i < length; i++) if (!sameValueZero(a[i], b[i])) return false;
    return true;
  }

  private records(a: Fields, b: Fields, depth: number): boolean {
    const keys = Object.keys(b);
    this.credit -= keys.length + 1;
    let count = 0;
    for (const key in a) {
      if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
      if (key !== keys[count++] && !isEnumerable(b, key)) return false;
      if (!this.values(a[key], b[key], depth)) return false;
    }
    return count === keys.length && this.symbols(a, b, depth);
  }

  private symbols(a: Fields, b: Fields, depth: number): boolean {
    for (const key of Object.getOwnPropertySymbols(a)) {
      this.credit--;
      if (isEnumerable(a, key) && !(isEnumerable(b, key) && this.values(a[key], b[key], depth)))
        return false;
    }
    for (const key of Object.getOwnPropertySymbols(b)) {
      if (isEnumerable(b, key) && !isEnumerable(a, key)) return false;
    }
    return true;
  }

  private keyed(a: Keyed, b: Keyed, areMaps: boolean, depth: number): boolean {
    if (a.size !== b.size || this.kept?.refuted.get(a)?.has(b)) return false;
    this.credit -= a.size;
    // A subclass may look keys up in its own way, so only what it iterates is trusted.
    const native =
      b.constructor === Map || b.constructor === Set
        ? b
        : new Map([...b.entries()].filter(([key]) => !isHashed(key)));
    const items: unknown[] = [];
    if (areMaps) {
      for (const entry of a as Map<unknown, unknown>) {
        const key = entry[0];
        if (isHashed(key)) {
          // An entry is a new object at each visit, so what it may earn is taken back first.
          this.credit -= CREDIT_PER_PAIR;
          items.push(entry);
          continue;
        }
        const other = (native as Map<unknown, unknown>).get(key);
        if (other === undefined && !native.has(key)) return false;
        if (!this.values(entry[1], other, depth)) return false;
      }
    } else {
      for (const member of a) {
        if (isHashed(member)) items.push(member);
        else if (!native.has(member)) return false;
      }
    }
    if (items.length === 0) return true;
    const entries = [...b.entries()].filter(([key]) => isHashed(key));
    const candidates = areMaps ? entries : entries.map(([key]) => key);
    if (items.length === 1) return this.items(items, candidates, depth);
    return items.length === candidates.length && this.pairByHash([items, candidates, a, b], depth);
  }

  /** Pairs the parts whose hash is theirs alone, and puts the others on the agenda. */
  private pairByHash([items, candidates, a, b]: Matching, depth: number): boolean {
    const { agenda, hasher } = this.notes;
    const groups = new Map<number, Matching>();
    for (const item of items) {
      const code = hasher.hash(item);
      const group = groups.get(code);
      if (group) group[0].push(item);
      else groups.set(code, [[item], [], a, b]);
    }
    for (const candidate of candidates) groups.get(hasher.hash(candidate))?.[1].push(candidate);
    for (const group of groups.values()) {
      const [mine, theirs] = group;
      if (mine.length > 1 && mine.length === theirs.length) agenda.push(group);
      else if (!this.items(mine, theirs, depth)) return false;
    }
    return true;
  }

  /** Settles what is on the agenda beyond its first `base` entries. */
  private *workOff(base: number): Search {
    const { notes } = this;
    while (notes.agenda.length > base) {
      const [items, candidates, a, b] = notes.agenda.pop() as Matching;
      if (items.length === 1) {
        if (!this.values(items[0], candidates[0], 0)) return false;
        continue;
      }
      const { doubts } = notes;
      for (const item of items.reverse()) {
        let index = candidates.length - 1;
        while (index >= 0 && !(yield this.attempt(item, candidates[index]))) index--;
        if (index < 0) {
          if (candidates.length < items.length) notes.doubts++;
          if (notes.doubts === doubts)
            notes.refuted.set(a, (notes.refuted.get(a) ?? new Set<object>()).add(b));
          return false;
        }
        candidates.splice(index, 1);
      }
    }
    return true;
  }

  /** Compares two values to the end, and forgets what it assumed if they differ. */
  private *attempt(a: unknown, b: unknown): Search {
    const { agenda, trail } = this.notes;
    const [base, trailLength] = [agenda.length, trail.length];
    // A failed attempt would keep credit for pairs that it then forgets, so none is earned.
    this.credit = -Infinity;
    if (this.values(a, b, 0) && (yield this.workOff(base))) return true;
    agenda.length = base;
    this.notes.retract(trailLength);
    return false;
  }
}

/**
 * Compares by value, as every function of the library does: arrays, plain objects (in any key
 * order), Maps, Sets, Dates and typed arrays by content; primitives as a `Set` does; class
 * instances by identity, unless they implement `equals`. Cycles and any depth are safe.
 *
 * Memory: up to the size of the two values, while it runs.
 *
 * @throws Only what a value's own code throws, such as a getter or an `equals` method.
 *
 * @tasks compare two objects, compare arrays, deep equality, structural comparison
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
  if (isPlainArray(a) && isPlainArray(b)) {
    // Most keys are tuples of primitives, which need no bookkeeping.
    const { length } = a;
    if (length !== b.length) return false;
    let same = 0;
    while (same < length && a[same] === b[same]) same++;
    if (same === length) return true;
  }
  return isObject(a) && isObject(b) ? new Comparison().run(a, b) : a !== a && b !== b;
}
