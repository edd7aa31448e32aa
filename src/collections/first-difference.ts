import { isSet } from '../values/built-ins.ts';
import { deepEqual } from '../values/equality.ts';
import { isObject, kindOf } from '../values/value-kinds.ts';
import { entriesOf } from './entries.ts';
import { ValueMap } from './value-map.ts';

/**
 * How two values differ: in `value`, in `type`, in the `length` of arrays, or by a key or member
 * that is `missing` from the first or `extra` in it.
 */
export type DifferenceReason = 'value' | 'type' | 'length' | 'missing' | 'extra';

/** Where and how two values differ. */
export interface Difference {
  /** The keys that lead there, as `getPath` takes them. For a Set's member, the way to the Set. */
  path: unknown[];
  reason: DifferenceReason;
  /** What the first value has there. */
  actual: unknown;
  /** What the second value has there. */
  expected: unknown;
}

/** Two parts to compare, or with a `reason`, two that are known to differ. */
interface Step {
  actual: unknown;
  expected: unknown;
  reason?: DifferenceReason;
  /** Absent for the whole value, and for a Set's member. */
  key?: unknown;
}

function typeOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  const kind = kindOf(value);
  return kind === 'typed' ? (value as Uint8Array)[Symbol.toStringTag] : kind;
}

/** Pairs the entries of two objects, Maps or Sets by key. A native one may hold equal keys twice. */
function* keyedSteps(a: object, b: object): Generator<Step> {
  const areSets = isSet(a);
  const [mine, theirs] = [a, b].map((side) => (isSet(side) ? side.entries() : entriesOf(side)));
  const at = (key: unknown, step: Step): Step => (areSets ? step : { ...step, key });
  const unpaired = new ValueMap<unknown, unknown[]>();
  for (const [key, value] of theirs) unpaired.getOrInsert(key, []).push(value);
  for (const [key, actual] of mine) {
    const values = unpaired.get(key) ?? [];
    if (values.length === 0) {
      yield at(key, { actual, expected: undefined, reason: 'extra' });
      continue;
    }
    const index = values.length > 1 ? values.findLastIndex((one) => deepEqual(actual, one)) : 0;
    const [expected] = values.splice(index, 1);
    if (!areSets) yield { key, actual, expected };
  }
  for (const [key, values] of unpaired) {
    for (const expected of values)
      yield at(key, { actual: undefined, expected, reason: 'missing' });
  }
}

function* itemSteps(a: unknown[], b: unknown[]): Generator<Step> {
  for (let key = 0; key < a.length; key++) yield { key, actual: a[key], expected: b[key] };
}

/** The reason why two values differ at their top, or else the steps into them. */
function examine(a: unknown, b: unknown): DifferenceReason | Iterator<Step> | undefined {
  if (typeOf(a) !== typeOf(b)) return 'type';
  const kind = isObject(a) && kindOf(a);
  if (kind === 'record' || kind === 'map' || kind === 'set')
    return keyedSteps(a as object, b as object);
  if (kind !== 'array' && kind !== 'typed') return deepEqual(a, b) ? undefined : 'value';
  const [first, second] = [a, b] as unknown[][];
  return first.length === second.length ? itemSteps(first, second) : 'length';
}

/**
 * The first place, depth first, where two values differ, or `undefined` if `deepEqual` finds them
 * equal. Cycles and any depth are safe.
 *
 * Memory: up to the size of the two values, while it runs.
 *
 * @throws Only what a value's own code throws, such as a getter or an `equals` method.
 *
 * @tasks diff two objects
 *
 * @example
 * ```ts
 * import { firstDifference } from 'iterloom/collections';
 *
 * firstDifference({ a: [1, 2] }, { a: [1, 3] }); // => { path: ['a', 1], reason: 'value', actual: 2, expected: 3 }
 * ```
 */
export function firstDifference(a: unknown, b: unknown): Difference | undefined {
  if (deepEqual(a, b)) return undefined;
  const met = new Map<unknown, Set<unknown>>();
  const trail: Step[] = [];
  const levels: Iterator<Step>[] = [[{ actual: a, expected: b }].values()];
  for (let level; (level = levels.at(-1));) {
    const next = level.next();
    if (next.done) {
      levels.pop();
      trail.pop();
      continue;
    }
    const { actual, expected, reason } = next.value;
    if (!reason && (actual === expected || met.get(actual)?.has(expected))) continue;
    const outcome = reason ?? examine(actual, expected);
    if (!outcome) continue;
    trail.push(next.value);
    if (typeof outcome === 'string') {
      const path = trail.filter((step) => 'key' in step).map(({ key }) => key);
      return { path, reason: outcome, actual, expected };
    }
    met.set(actual, (met.get(actual) ?? new Set()).add(expected));
    levels.push(outcome);
  }
  return undefined;
}
