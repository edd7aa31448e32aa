export { pairwise } from './pairwise.ts';
export { slidingWindow, type SlidingWindowOptions } from './sliding-window.ts';
