/** The measured code. Its result is compared with every other contender's, as JSON. */
export type Run<Input> = (input: Input) => unknown;

/** A ratio of times to reach: `of` may take at most `atMost` times as long as `against`. */
export interface Target {
  of: string;
  /** Contenders, of which the fastest counts. Without it, all but ours and the `baselines`. */
  against?: string[];
  atMost: number;
  /** Without it, the largest size up to a million. */
  size?: number;
}

export interface Workload<Input = never> {
  name: string;
  sizes: number[];
  /** Made anew in each process, and not timed. `folder` is empty, and is removed afterwards. */
  input(size: number, folder: string): Input | Promise<Input>;
  /**
   * Loaders, so that a process imports only its own contender. Our names start with "iterloom".
   * One that ends in "(Node 24)" runs on that version.
   */
  contenders: Record<string, () => Run<Input> | Promise<Run<Input>>>;
  /** Contenders that are no library, such as a hand-written loop. */
  baselines?: string[];
  targets?: Target[];
  /** Measure only after the contender has run the suite's other workloads that set this. */
  mixed?: boolean;
  /** For very slow contenders: time this many runs, without a warm-up. */
  runs?: number;
}

/** Checks a workload's types, and lets workloads with different inputs share an array. */
export function workload<Input>(definition: Workload<Input>): Workload {
  return definition as unknown as Workload;
}

export interface Measurement {
  contender: string;
  size: number;
  ms: number;
  digest: string;
}

export async function loadSuite(name: string): Promise<Workload[]> {
  const url = new URL(`../suites/${name}.js`, import.meta.url);
  return ((await import(url.href)) as { default: Workload[] }).default;
}
