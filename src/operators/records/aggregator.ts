/**
 * Computes a result `R` from items `T` in one pass. An aggregator keeps nothing itself: all that it
 * learns goes into a `State`, so one aggregator serves any number of keys and calls.
 */
export interface Aggregator<T, R, State = unknown> {
  /** A new state, for no items. */
  start(): State;
  /** Takes in one item. Returns the next state, which may be `state` itself, changed. */
  add(state: State, item: T): State;
  /** The result for the items that were added. */
  finish(state: State): R;
  /** Joins the states of two parts of the input, and may change either. Partial results need it. */
  merge?(earlier: State, later: State): State;
  /** Stored in partial results, so that no other kind of aggregator reads this one's state. */
  name?: string | undefined;
  /** Turns a state into plain data for a partial result. Needed only if it has class instances. */
  save?(state: State): unknown;
  /** The reverse of `save`. It should throw if `saved` is not what `save` returns. */
  load?(saved: unknown): State;
}

/** What to compute from items `T`: one aggregator, or a record of them. */
export type AggregateSpec<T> =
  Aggregator<T, unknown> | Readonly<Record<string, Aggregator<T, unknown>>>;

/** The result of the spec `A`: its aggregator's result, or a record of its aggregators' results. */
export type Aggregated<A> = A extends { finish(state: never): infer R }
  ? R
  : { -readonly [F in keyof A]: A[F] extends { finish(state: never): infer R } ? R : never };

/**
 * The key under which a built-in aggregator's `add` shows its two halves. Called one by one, they
 * can be inlined into a pipeline's own loop, and a promise from the first can be refused.
 */
export const HALVES: unique symbol = /* @__PURE__ */ Symbol.for('iterloom.halves.v1');

export interface Halves {
  value: (item: unknown) => unknown;
  add: (state: unknown, value: unknown) => unknown;
  /** Whether `null` and `undefined` are errors, which the caller can then report with their place. */
  needsValue?: boolean | undefined;
  /** Copies a result that later items would change. Most results need no copy. */
  snapshot?: ((result: never) => unknown) | undefined;
}

/** The halves of an aggregator's `add`, if it is a built-in one. */
export const halvesOf = (aggregator: { add: object }): Halves | undefined =>
  (aggregator.add as { [HALVES]?: Halves })[HALVES];
