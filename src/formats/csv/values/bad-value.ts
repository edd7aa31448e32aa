/** Says why a field is not of its column's type. The reader adds the place. */
export class BadValue {
  /** Completes a sentence whose subject is the field, such as "is not a number". */
  readonly problem: string;
  readonly cause: unknown;

  constructor(problem: string, cause?: unknown) {
    this.problem = problem;
    this.cause = cause;
  }
}
