/** Says why a field is not of its column's type. The reader adds the place. */
export class BadValue {
  /** Completes a sentence whose subject is the field, such as "is not a number". */
  readonly problem: string;
  readonly cause: unknown;
  /** What to call the field, if not by its text. */
  readonly subject: string | undefined;

  constructor(problem: string, cause?: unknown, subject?: string) {
    this.problem = problem;
    this.cause = cause;
    this.subject = subject;
  }
}
