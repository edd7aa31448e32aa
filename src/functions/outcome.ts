/** `T`, or a promise of it if a call that returns `R` is async. */
export type Outcome<R, T> = [R] extends [never]
  ? T
  : 0 extends 1 & R
    ? T
    : R extends PromiseLike<unknown>
      ? Promise<Awaited<T>>
      : T;
