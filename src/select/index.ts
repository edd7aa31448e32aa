export { dropWhile } from './drop-while.ts';
export { drop } from './drop.ts';
export { takeWhile } from './take-while.ts';
export { take } from './take.ts';
