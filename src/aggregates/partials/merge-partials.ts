import { open } from '../../engine/open.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';
import type { Groups } from '../../operators/records/aggregate-terminals.ts';
import type { AggregateSpec } from '../../operators/records/aggregator.ts';
import {
  isKeyed,
  type KeyedPartialResult,
  PartialFormat,
  type PartialResult,
} from './partial-format.ts';

/**
 * Joins partial results, all keyed or none, into one. Give them in the order of their parts if the
 * spec depends on order, as `first` and `toArray` do. With none, the result stands for no items,
 * keyed or not.
 *
 * Memory: the merged result and one part.
 *
 * @throws TypeError if a partial result is damaged, or was made with another spec.
 * @throws RangeError if a partial result is in a later version of the format.
 *
 * @example
 * ```ts
 * import * as agg from 'iterloom/aggregates';
 *
 * const parts = [agg.aggregatePartial([1, 2], agg.mean()), agg.aggregatePartial([6], agg.mean())];
 * agg.finishPartial(agg.mergePartials(parts, agg.mean()), agg.mean()); // => 3
 * ```
 */
export function mergePartials<S extends Source<PartialResult | KeyedPartialResult>>(
  partials: S,
  spec: AggregateSpec<never>,
): Value<S, Item<S>>;
export function mergePartials(partials: Source, spec: AggregateSpec<never>): unknown {
  const format = new PartialFormat('mergePartials', spec);
  let states: unknown[] | undefined;
  let groups: Groups | undefined;
  const add = (partial: unknown): void => {
    if (format.isBlank(partial)) return;
    if (groups ?? (!states && isKeyed(partial))) groups = format.readGroups(partial, groups);
    else states = format.merge(states, format.read(partial));
  };
  return visit(open('mergePartials', partials, 'partials'), add, () =>
    groups ? format.writeGroups(groups) : states ? format.write(states) : format.writeBlank(),
  );
}
