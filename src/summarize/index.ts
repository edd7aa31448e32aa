export { countBy } from './count-by.ts';
export { every, find, findIndex, some } from './find.ts';
export { forEach } from './for-each.ts';
export { groupBy, type GroupByOptions } from './group-by.ts';
export { ilen } from './ilen.ts';
export { isEmpty } from './is-empty.ts';
export { max, min } from './min-max.ts';
export { reduce } from './reduce.ts';
export { toArray } from './to-array.ts';
