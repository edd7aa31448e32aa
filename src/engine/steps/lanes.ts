// A call that has met many classes is a slow lookup, and one that has met a single class is inlined.
// So the steps that most pipelines consist of each have a lane: a call of their own.
import { FilterStep } from './filter.ts';
import { MapStep } from './map.ts';
import type { Stepped, Stepper } from './stepper.ts';

export const OTHER = 0;
export const MAP = 1;
export const FILTER = 2;
/** Any other step that has an `isOver`. */
export const LIMITED = 3;

export function laneOf(stepper: Stepper<never, unknown>): number {
  if (stepper instanceof MapStep) return MAP;
  if (stepper instanceof FilterStep) return FILTER;
  return stepper.isOver ? LIMITED : OTHER;
}

type Step = <In, Out>(stepper: Stepper<In, Out>, item: In) => Stepped<Out>;

// These look alike on purpose.
const stepMap: Step = (map, item) => map.step(item);
const stepFilter: Step = (filter, item) => filter.step(item);
export const stepReduce: Step = (reduce, item) => reduce.step(item);

/** The same as `stepper.step(item)`. */
export function stepIn<In, Out>(lane: number, stepper: Stepper<In, Out>, item: In): Stepped<Out> {
  if (lane === MAP) return stepMap(stepper, item);
  return lane === FILTER ? stepFilter(stepper, item) : stepper.step(item);
}
