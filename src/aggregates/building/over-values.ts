import { checkOptionalFunction } from '../../errors/checks.ts';
import { type Aggregator, HALVES } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';

/** An aggregator that has all it takes for partial results. */
export type Storable<V, R, State> = Required<Aggregator<V, R, State>> & { name: string };

/** Makes an aggregator of items from one of the values that the user's callback takes from them. */
export function overValues<T, V, R, State>(
  callback: ((item: T) => V) | undefined,
  ofValues: Storable<V, R, State>,
  param = 'value',
): Aggregator<T, R> {
  checkOptionalFunction(ofValues.name, param, callback);
  const value = callback ?? (identity as (item: T) => V);
  const { add }: { add: (state: State, value: V) => State } = ofValues;
  const addItem = (state: State, item: T): State => add(state, value(item));
  return { ...ofValues, add: Object.assign(addItem, { [HALVES]: { value, add } }) };
}
