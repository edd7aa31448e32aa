export { pairwise } from './pairwise.ts';
export { slidingWindow, type SlidingWindowOptions } from './sliding-window.ts';
export { stagger, type StaggerOptions } from './stagger.ts';
export {
  subslices,
  substrings,
  substringsIndexes,
  type SubstringsIndexesOptions,
} from './substrings.ts';
export { triplewise } from './triplewise.ts';
export { windowedComplete } from './windowed-complete.ts';
export { windowed, type WindowedOptions } from './windowed.ts';
export { withNext, type WithNextOptions } from './with-next.ts';
