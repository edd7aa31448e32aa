import type { WAIT } from '../../engine/signals.ts';

/** Work off the hot path that ends in an `R`, and hands on `WAIT` as a cursor does. */
export type Routine<R> = Generator<typeof WAIT, R, undefined>;
