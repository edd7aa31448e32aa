/** The error for a callback that gave a promise while sync input was read. */
export function cannotAwait(name: string, callback: string, work: PromiseLike<unknown>): TypeError {
  // The error below reports the mistake, so a rejection need not end the process as well.
  work.then(undefined, () => undefined);
  return new TypeError(
    `${name}: ${callback} returned a promise, but the input is sync; pass new Blob([input])`,
  );
}
