/** The checks of strict mode. `setStrict` supplies them, so a bundle without it has none. */
export interface StrictChecks {
  /** Throws if the function `name` has no option for one of the keys. */
  options(name: string, options: object): void;
  /** Gives a sync `forEach` a callback that throws where `fn` returns a promise. */
  forEach<A extends unknown[]>(fn: (...args: A) => unknown): (...args: A) => unknown;
  /** Notes that an iterator is borrowed, so that its owner may come back after its end. */
  lend(iterator: unknown): void;
}

export let strictChecks: StrictChecks | undefined;

export function useStrictChecks(checks: StrictChecks | undefined): void {
  strictChecks = checks;
}
