export { adjacent, type AdjacentOptions } from './adjacent.ts';
export { intersperse, type IntersperseOptions } from './intersperse.ts';
export { markEnds } from './mark-ends.ts';
export { countCycle, ncycles } from './ncycles.ts';
export { padded, type PaddedOptions, padNone, repeatLast } from './padded.ts';
export { append, prepend } from './prepend.ts';
export { repeatEach } from './repeat-each.ts';
