/** What the callback of `mapConcurrent` and its relatives gets beside the item. */
export interface ConcurrentCall {
  /** The item's position in the source. */
  readonly index: number;
  /**
   * Aborts if the pipeline fails or is stopped before this call's result has been yielded. It is a
   * getter, which `{ ...call }` does not copy.
   */
  readonly signal: AbortSignal;
}

/** A signal costs more than all the rest of a call, so only a call that asks for it gets one. */
export class Call implements ConcurrentCall {
  readonly index: number;
  #controller: AbortController | undefined;
  #aborted: { reason: unknown } | undefined;

  /** A wrapper that stands between the pipeline and the callback may bring its own signal. */
  readonly #given: AbortSignal | undefined;

  constructor(index: number, signal?: AbortSignal) {
    this.#given = signal;
    this.index = index;
  }

  get signal(): AbortSignal {
    if (this.#given) return this.#given;
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort(this.#aborted.reason);
    return this.#controller.signal;
  }

  /** Static, since users get the call. */
  static abort(call: Call, reason?: unknown): void {
    call.#aborted ??= { reason };
    call.#controller?.abort(reason);
  }
}
