export { argmax, argmin, minmax } from './argmin.ts';
export { allEqual, allUnique, iequals, includes } from './compare-items.ts';
export { consume } from './consume.ts';
export { countBy } from './count-by.ts';
export { every, find, findIndex, some } from './find.ts';
export {
  first,
  firstTrue,
  type GuardOptions,
  last,
  one,
  only,
  type WhereOptions,
} from './first.ts';
export { forEach } from './for-each.ts';
export { groupBy, type GroupByOptions } from './group-by.ts';
export { ilen } from './ilen.ts';
export { isEmpty } from './is-empty.ts';
export { join } from './join.ts';
export { mapReduce, type MapReduceOptions, sumBy } from './map-reduce.ts';
export { max, min } from './min-max.ts';
export { nLargest, nSmallest } from './n-smallest.ts';
export { naturalCompare } from './natural-compare.ts';
export { nth, nthOrLast } from './nth.ts';
export { exactlyN, quantify } from './quantify.ts';
export type { SortOptions } from '../../engine/options/ranking.ts';
export { reduce } from './reduce.ts';
export { isSorted, type IsSortedOptions, sorted } from './sorted.ts';
export { toArray } from './to-array.ts';
export { type EntryPart, toMap, toSet } from './to-set.ts';
