export interface Output {
  /**
   * `thrown` is an error that the example announces, and `error` one that ends it. A `notice` comes
   * from the playground itself.
   */
  kind: 'value' | 'thrown' | 'log' | 'table' | 'error' | 'notice';
  text: string;
  line?: number;
}

export interface Program {
  /** The body of an async function of `require`, `exports` and `$report`. */
  body: string;
  /** Whether its lines are those of the example, so that a stack can be trusted. */
  keepsLines: boolean;
}

export type RunnerMessage = Output | 'started' | 'finished';
