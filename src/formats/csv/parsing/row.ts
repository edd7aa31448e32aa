/** Stands for a database's NULL. It is half of a surrogate pair, which decoded text never holds. */
export const NULL_FIELD = '\udfff';

/** Why some text is not a row. */
export type Problem = 'unclosed quote' | 'text after quote' | 'swallowed rows' | 'too long';

/** The fields of one row, and where it stands. */
export interface Row {
  /** The fields, up to `count`. */
  readonly fields: string[];
  readonly count: number;
  /** The line on which the row starts. */
  readonly line: number;
  /** The row as it was written, without its line end. */
  readonly rowText: string;
  readonly problem?: Problem | undefined;
}
