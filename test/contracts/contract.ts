/** Builds an operator's arguments, so that the suites can watch them and inject faults. */
export interface Kit {
  /** A source: by default, of some small whole numbers with repeats. */
  source(items?: unknown[]): unknown;
  /** A callback that is never awaited. */
  fn<F>(callback: F): F;
  /** A callback whose promise is awaited on async sources. */
  awaited<F>(callback: F): F;
}

export interface Contract {
  /** `lazy` gives an iterator, `branches` an array (or a promise of one) that holds iterators. */
  kind: 'lazy' | 'value' | 'branches';
  args(kit: Kit): unknown[];
  /** The items that it reads for its first item or its value, over all sources; else all of them. */
  reads?: number;
  /** How many more it may have read by then, since it works ahead of its reader. */
  readsAhead?: number;
  /** Its memory grows with the input. */
  holds?: true;
  /** Its documented cost is worse than O(n log n). */
  superlinear?: true;
  /** It looks into or computes with items, so it cannot take just any value. */
  inspects?: true;
  /** It throws unless its sources are sorted. */
  needsOrder?: true;
  /** It gives an async result for sync sources too. */
  alwaysAsync?: true;
  /** It reads at the call, although its result holds iterators. */
  eager?: true;
  /** Turns an unusual result into one of the `kind`. */
  use?(result: never): unknown;
}

/** For each export: its contract, several of them, or the reason why none can apply. */
export type Table = Record<string, Contract | Contract[] | { exempt: string }>;

type Traits = Omit<Contract, 'kind' | 'args'>;

const contractOf =
  (kind: Contract['kind']) =>
  (args: Contract['args'], traits: Traits = {}): Contract => ({ kind, args, ...traits });

export const lazy = contractOf('lazy');
export const value = contractOf('value');
export const branches = contractOf('branches');

/** For an export that takes no source and gives no iterator, or cannot be driven by the suites. */
export const exempt = (reason: string) => ({ exempt: reason });

export const ITEMS = [3, 1, 4, 1, 5, 9, 2, 6];
