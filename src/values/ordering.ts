export { compareValues } from './compare-values.ts';

export type Comparator<T> = (a: T, b: T) => number;

export const identity = <T>(value: T): T => value;
