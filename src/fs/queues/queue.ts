/** A place in a queue. */
export interface Turn {
  /** Resolves once every earlier turn has ended; `undefined` if there is none. */
  ready: Promise<unknown> | undefined;
  /** Must be called once, whether or not the turn came. */
  end: () => void;
}

/** Lets callers take turns, first come first served. */
export class Queue {
  readonly #onEmpty: (() => void) | undefined;
  #size = 0;
  #last: Promise<unknown> | undefined;

  constructor(onEmpty?: () => void) {
    this.#onEmpty = onEmpty;
  }

  join(): Turn {
    const ready = this.#last;
    let pass: (after: unknown) => void;
    this.#last = new Promise((resolve) => (pass = resolve));
    this.#size++;
    const end = (): void => {
      pass(ready);
      if (--this.#size > 0) return;
      this.#last = undefined;
      this.#onEmpty?.();
    };
    return { ready, end };
  }
}
