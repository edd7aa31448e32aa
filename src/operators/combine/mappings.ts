import { ValueMap } from '../../collections/value-map.ts';
import { badArgument, checkChoice, checkOptions } from '../../errors/checks.ts';
import { isObject, isPlainObject } from '../../values/value-kinds.ts';

/** A Map, any other iterable of entries, or a plain object. */
export type Mapping = Iterable<readonly [unknown, unknown]> | object;

/** The type of a mapping's keys. */
export type MappingKey<M> = M extends Iterable<readonly [infer K, unknown]> ? K : string;

/** The type of a mapping's values. */
export type MappingValue<M> = M extends Iterable<readonly [unknown, infer V]> ? V : M[keyof M];

/** What `joinMappings` holds for one key: the value from each mapping, under its name. */
export type Joined<N> = { [Name in keyof N]: MappingValue<N[Name]> };

/** Options of `joinMappings`. */
export interface JoinMappingsOptions {
  /** `'shared'` (the default) keeps the keys that every mapping has; `'all'` those that any has. */
  keys?: 'shared' | 'all' | undefined;
}

function entriesOf(name: string, mapping: unknown): Iterable<readonly [unknown, unknown]> {
  if (isObject(mapping) && Symbol.iterator in mapping) return mapping as Map<unknown, unknown>;
  if (isPlainObject(mapping)) return Object.entries(mapping);
  throw badArgument(name, 'a mapping', 'a Map or a plain object', mapping);
}

/**
 * Joins named mappings on their keys: each key maps to an object of its value in each mapping.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { joinMappings } from 'iterloom';
 *
 * const stock = joinMappings({ price: { fig: 3, yam: 2 }, left: new Map([['fig', 40]]) });
 * [...stock]; // => [['fig', { price: 3, left: 40 }]]
 * ```
 */
export function joinMappings<N extends Record<keyof N, Mapping>>(
  named: N,
  options?: { keys?: 'shared' | undefined },
): ValueMap<MappingKey<N[keyof N]>, Joined<N>>;
export function joinMappings<N extends Record<keyof N, Mapping>>(
  named: N,
  options: JoinMappingsOptions,
): ValueMap<MappingKey<N[keyof N]>, Partial<Joined<N>>>;
export function joinMappings(named: unknown, options: JoinMappingsOptions = {}): unknown {
  if (!isPlainObject(named)) throw badArgument('joinMappings', 'named', 'a plain object', named);
  checkOptions('joinMappings', options);
  const { keys = 'shared' } = options;
  checkChoice('joinMappings', 'keys', keys, ['shared', 'all']);
  const names = Object.keys(named);
  const fields = new ValueMap<unknown, Map<string, unknown>>();
  for (const name of names) {
    for (const [key, value] of entriesOf('joinMappings', named[name])) {
      fields.getOrInsertComputed(key, () => new Map()).set(name, value);
    }
  }
  const kept = [...fields].filter(([, found]) => keys === 'all' || found.size === names.length);
  return new ValueMap(kept.map(([key, found]) => [key, Object.fromEntries(found)]));
}

/**
 * Maps each key of any mapping to the array of its values in all of them.
 *
 * Memory: the whole input.
 *
 * @throws {TypeError} If a mapping is neither a plain object nor a sync iterable of entries.
 *
 * @example
 * ```ts
 * import { collectMappings } from 'iterloom';
 *
 * [...collectMappings({ a: 1, b: 2 }, { a: 3 })]; // => [['a', [1, 3]], ['b', [2]]]
 * ```
 */
export function collectMappings<M extends Mapping[]>(
  ...mappings: M
): ValueMap<MappingKey<M[number]>, MappingValue<M[number]>[]>;
export function collectMappings(...mappings: unknown[]): unknown {
  const collected = new ValueMap<unknown, unknown[]>();
  for (const mapping of mappings) {
    for (const [key, value] of entriesOf('collectMappings', mapping)) {
      collected.getOrInsertComputed(key, () => []).push(value);
    }
  }
  return collected;
}
