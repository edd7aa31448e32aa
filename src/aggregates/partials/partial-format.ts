import { ValueMap } from '../../collections/value-map.ts';
import { badArgument, describe } from '../../errors/checks.ts';
import { isError } from '../../errors/is-error.ts';
import type { Groups } from '../../operators/records/aggregate-terminals.ts';
import { Aggregation } from '../../operators/records/aggregation.ts';
import { isObject } from '../../values/value-kinds.ts';
import { savedList } from '../building/saved-state.ts';
import { fromStored, toStored } from './stored-value.ts';

const FORMAT = 'iterloom/aggregates';
const VERSION = 1;

/** What every partial result starts with. */
export interface PartialHeader {
  readonly format: 'iterloom/aggregates';
  readonly version: number;
  /** Each aggregator's field in the spec (null if it is the whole spec), and its name. */
  readonly spec: readonly (readonly [field: string | null, name: string | null])[];
}

/** The state of an `aggregatePartial`, as JSON data. Treat its content as opaque. */
export interface PartialResult extends PartialHeader {
  /** One for each entry of `spec`. */
  readonly states: readonly unknown[];
}

/** The state of an `aggregatePartialBy` with keys `K`, as JSON data. Treat its content as opaque. */
export interface KeyedPartialResult<K = unknown> extends PartialHeader {
  /** Each key, stored, with its states. */
  readonly groups: readonly (readonly [key: unknown, states: readonly unknown[]])[];
  /** Never present: it carries the type of the keys. */
  readonly keyType?: K | undefined;
}

type Unchecked = Partial<Record<keyof PartialResult | 'groups', unknown>>;

export const isKeyed = (partial: unknown): boolean => isObject(partial) && 'groups' in partial;

/** Writes, checks, reads and merges the partial results of one spec. */
export class PartialFormat {
  readonly aggregation: Aggregation;
  private readonly name: string;
  /** The aggregators' indexes in the order of their fields' names, in which they are stored. */
  private readonly order: number[];
  private readonly header: PartialHeader;

  constructor(name: string, spec: unknown) {
    this.name = name;
    this.aggregation = new Aggregation(name, spec);
    const { aggregators, fields = [] } = this.aggregation;
    aggregators.forEach((aggregator, index) => {
      if (typeof aggregator.merge === 'function') return;
      const param = this.aggregation.paramOf(index);
      throw new TypeError(`${name}: ${param} has no merge function, which partial results need`);
    });
    this.order = [...aggregators.keys()].sort((a, b) => (fields[a] < fields[b] ? -1 : 1));
    this.header = {
      format: FORMAT,
      version: VERSION,
      spec: this.order.map((i) => [fields.at(i) ?? null, aggregators[i].name ?? null]),
    };
  }

  write(states: unknown[]): PartialResult {
    return { ...this.header, states: this.save(states) };
  }

  writeGroups<K>(groups: Groups): KeyedPartialResult<K> {
    return {
      ...this.header,
      groups: Array.from(groups, ([key, states]) => [toStored(this.name, key), this.save(states)]),
    };
  }

  /** The merger of no parts, which reads both as keyed and as not. */
  writeBlank(): PartialResult & KeyedPartialResult {
    return { ...this.write(this.aggregation.start()), groups: [] };
  }

  isBlank(partial: unknown): boolean {
    const { states, groups } = this.checked(partial);
    return states !== undefined && Array.isArray(groups) && groups.length === 0;
  }

  read(partial: unknown): unknown[] {
    const { states, groups } = this.checked(partial);
    if (groups && !states) throw this.wrongKind('aggregatePartial', 'aggregatePartialBy');
    return this.unlessDamaged(() => this.load(states));
  }

  /** Merges a keyed partial result into `into`. */
  readGroups(partial: unknown, into: Groups = new ValueMap()): Groups {
    const { states, groups } = this.checked(partial);
    if (states && !groups) throw this.wrongKind('aggregatePartialBy', 'aggregatePartial');
    const loaded = this.unlessDamaged(() =>
      savedList(groups).map((group) => {
        const [key, saved] = savedList(group, 2);
        return [fromStored(key), this.load(saved)] as const;
      }),
    );
    for (const [key, later] of loaded) into.set(key, this.merge(into.get(key), later));
    return into;
  }

  merge(earlier: unknown[] | undefined, later: unknown[]): unknown[] {
    if (!earlier) return later;
    return this.aggregation.aggregators.map((one, i) => one.merge?.(earlier[i], later[i]));
  }

  private save(states: unknown[]): unknown[] {
    return this.order.map((i) => {
      const aggregator = this.aggregation.aggregators[i];
      return toStored(this.name, aggregator.save ? aggregator.save(states[i]) : states[i]);
    });
  }

  private load(stored: unknown): unknown[] {
    const list = savedList(stored, this.order.length);
    return this.aggregation.aggregators.map((aggregator, i) => {
      const saved = fromStored(list[this.order.indexOf(i)]);
      return aggregator.load ? aggregator.load(saved) : saved;
    });
  }

  private checked(partial: unknown): Unchecked {
    const { name, header } = this;
    const found: Unchecked = isObject(partial) ? partial : {};
    if (found.format !== FORMAT) {
      const hint = typeof partial === 'string' ? ' (parse JSON text first)' : '';
      throw badArgument(
        name,
        'a partial result',
        `an object from aggregatePartial or aggregatePartialBy${hint}`,
        partial,
      );
    }
    if (found.version !== VERSION) {
      throw new RangeError(
        `${name}: the partial result has version ${describe(found.version)}, and this release of iterloom reads version ${VERSION}`,
      );
    }
    const [theirs, ours] = [found.spec, header.spec].map((spec) => JSON.stringify(spec));
    if (theirs !== ours) {
      throw new TypeError(
        `${name}: the partial result was made with the spec ${theirs}, not ${ours}`,
      );
    }
    return found;
  }

  private wrongKind(expected: string, found: string): Error {
    return new TypeError(`${this.name}: expected a result of ${expected}, got one of ${found}`);
  }

  private unlessDamaged<R>(read: () => R): R {
    try {
      return read();
    } catch (cause) {
      const reason = isError(cause) ? `: ${cause.message.replace(/^load: /, '')}` : '';
      throw new TypeError(`${this.name}: the partial result is damaged${reason}`, { cause });
    }
  }
}
