import { checkOptionalFunction } from '../../errors/checks.ts';
import { type Aggregator, HALVES, type Halves } from '../../operators/records/aggregator.ts';
import { isNullish } from '../../values/compare-values.ts';
import { identity } from '../../values/ordering.ts';

/** An aggregator that has all it takes for partial results. */
export type Storable<V, R, State> = Required<Aggregator<V, R, State>> & { name: string };

/** Makes an aggregator of items from one of the values that the user's callback takes from them. */
export function overValues<T, V, R, State>(
  callback: ((item: T) => V) | undefined,
  { needsValue, snapshot, ...ofValues }: Storable<V, R, State> & Omit<Halves, 'value' | 'add'>,
  skips = false,
  param = 'value',
): Aggregator<T, R> {
  checkOptionalFunction(ofValues.name, param, callback);
  const value = callback ?? (identity as (item: T) => V);
  const { add: addAny }: { add: (state: State, value: V) => State } = ofValues;
  const add = skips
    ? (state: State, one: V): State => (isNullish(one) ? state : addAny(state, one))
    : addAny;
  const addItem = (state: State, item: T): State => add(state, value(item));
  const halves = { value, add, snapshot, needsValue: needsValue && !skips };
  return { ...ofValues, add: Object.assign(addItem, { [HALVES]: halves }) };
}
