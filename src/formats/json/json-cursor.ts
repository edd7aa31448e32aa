import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { Task } from '../../engine/waiting.ts';
import { checkOptionalFunction } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { warn } from '../../errors/warn.ts';
import { cannotAwait } from '../cannot-await.ts';
import { type RecordParser, recordParser, type RecordSchema, Refusal } from './record-parser.ts';

/** The options that decide how each JSON value is read. */
export interface JsonValueOptions {
  /**
   * With `true`, an integer past 2^53 becomes a bigint, at any depth, and smaller ones stay numbers.
   * By default it is rounded, and the first that is gives a process warning. `false` rounds silently.
   */
  bigint?: boolean | undefined;
  /** Reads the `NaN`, `Infinity` and `-Infinity` that Python writes, which are not JSON. */
  nonFinite?: boolean | undefined;
  /**
   * Is told of each bad line or element, which is then skipped: one that is not JSON, a line that
   * has invalid bytes, or one that `parse` refuses. Without it, the error is thrown.
   */
  onError?: ((error: SyntaxError & { line: number }, text: string) => void) | undefined;
}

/** The option of the JSON readers that gives their records a type. */
export interface ParseRecordOptions<T> {
  /**
   * A function that takes the place of `JSON.parse` and gets the record's text, or a Standard Schema
   * (Zod, Valibot, ArkType) that checks each value. What either refuses counts as a bad record.
   */
  parse?: RecordSchema<T> | ((text: string) => T | PromiseLike<T>) | undefined;
}

export type JsonOptions = JsonValueOptions & ParseRecordOptions<unknown>;

export const SKIPPED: unique symbol = Symbol();

const LONGEST_SHOWN = 40;

/** Parses the text of each value. A subclass knows where in the input that text stood. */
export abstract class JsonCursor extends Stage<string, unknown> {
  private readonly name: string;
  private readonly parse: RecordParser;
  private readonly onError: JsonOptions['onError'];
  /** The record that an async `parse` is working on. */
  private parsing: Task<unknown> | undefined;

  constructor(name: string, texts: Cursor<string>, options: JsonOptions) {
    super(texts);
    checkOptionalFunction(name, 'onError', options.onError);
    this.name = name;
    this.onError = options.onError;
    this.parse = recordParser(name, options, (digits) => this.warnOfRounding(digits));
  }

  /** An error whose message has the place of the current value, and then the problem. */
  protected abstract error(problem: string, cause?: unknown): SyntaxError & { line: number };

  pull(): Pulled<unknown> {
    for (;;) {
      let record: unknown;
      if (this.parsing) {
        record = this.parsing.poll();
        if (record === WAIT) return WAIT;
        this.parsing = undefined;
      } else {
        const text = this.source.pull();
        if (isSignal(text)) return text;
        record = text === '' ? SKIPPED : this.parseText(text);
      }
      if (record !== SKIPPED) return record;
    }
  }

  protected override release(): Closing {
    this.parsing?.wake();
    return super.release();
  }

  protected parseText(text: string): unknown {
    let record;
    try {
      record = this.parse(text);
    } catch (error) {
      return this.reportFailure(error, text);
    }
    if (!isThenable(record)) return record;
    if (!this.isAsync) throw cannotAwait(this.name, 'parse', record);
    const reported = record.then(undefined, (error: unknown) =>
      this.isClosed ? SKIPPED : this.reportFailure(error, text),
    );
    this.parsing = new Task().start(reported);
    return SKIPPED;
  }

  /** Says why the text is not JSON. */
  protected explain(error: Error, text: string): string {
    const isPythons = /(?:^|[:,[])\s*(?:NaN|-?Infinity)\s*(?:$|[,\]}])/.test(text);
    return error.message + (isPythons ? '; nonFinite: true reads NaN and Infinity' : '');
  }

  protected report(problem: string, text: string, cause?: unknown): typeof SKIPPED {
    const { onError } = this;
    const error = this.error(problem, cause);
    if (!onError) throw error;
    onError(error, text);
    return SKIPPED;
  }

  private reportFailure(error: unknown, text: string): typeof SKIPPED {
    return error instanceof Refusal
      ? this.report(`is refused by parse: ${error.message}`, text, error.cause)
      : this.report(`is not valid JSON: ${this.explain(error as Error, text)}`, text, error);
  }

  private warnOfRounding(digits: string): void {
    const shown = digits.length > LONGEST_SHOWN ? `${digits.slice(0, LONGEST_SHOWN)}…` : digits;
    const problem =
      `has the integer ${shown}, which a number cannot hold; ` +
      'set bigint: true to read such integers exactly';
    warn(this.error(problem).message, 'ITERLOOM_ROUNDED_INTEGER');
  }
}
