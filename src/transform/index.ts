export { accumulate, type AccumulateOptions } from './accumulate.ts';
export { enumerate, type EnumerateOptions } from './enumerate.ts';
export { filterMap } from './filter-map.ts';
export { filter } from './filter.ts';
export { flatMap } from './flat-map.ts';
export { map } from './map.ts';
