export { type Countable, countable } from './countable.ts';
