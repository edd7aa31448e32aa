export type { Descending } from '../../values/compare-values.ts';
export { descending } from './descending.ts';
export { orderBy } from './order-by.ts';
