import { type Closing, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { Task } from '../../engine/waiting.ts';
import { checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { abortable } from '../../text/abortable.ts';
import { FAULTS } from '../../text/codecs.ts';
import type { LineCursor } from '../../text/line-cursor.ts';
import { cropBytes } from '../paths/crop-name.ts';
import type { ByteInput } from './byte-source.ts';
import { type LinesOptions, openLines } from './lines.ts';
import { type RecordParser, recordParser, type RecordSchema, Refusal } from './record-parser.ts';

/** Options of `readNdjson`. */
export interface ReadNdjsonOptions extends Omit<LinesOptions, 'keepEnds' | 'trim' | 'skipEmpty'> {
  /**
   * With `true`, an integer past 2^53 becomes a bigint, at any depth, and smaller ones stay numbers.
   * By default it is rounded, and the first that is gives a process warning. `false` rounds silently.
   */
  bigint?: boolean | undefined;
  /**
   * Is told of each bad line, which is then skipped: one that is not JSON, that has invalid bytes,
   * or that `parse` refuses. Without it, the error is thrown.
   */
  onError?: ((error: SyntaxError & { line: number }, text: string) => void) | undefined;
}

/** The option of `readNdjson` that gives its records their type. */
export interface ParseRecordOptions<T> {
  /**
   * A function that takes the place of `JSON.parse` and gets the line's text, or a Standard Schema
   * (Zod, Valibot, ArkType) that checks each value. What either refuses counts as a bad line.
   */
  parse?: RecordSchema<T> | ((text: string) => T | PromiseLike<T>) | undefined;
}

const SKIPPED = Symbol();

class NdjsonCursor<T> extends Stage<string, T> {
  declare source: LineCursor;
  private readonly parse: RecordParser;
  private readonly onError: ReadNdjsonOptions['onError'];
  /** The record that an async `parse` is working on. */
  private parsing: Task<unknown> | undefined;

  constructor(source: LineCursor, parse: RecordParser, onError: ReadNdjsonOptions['onError']) {
    super(source);
    this.parse = parse;
    this.onError = onError;
  }

  pull(): Pulled<T> {
    for (;;) {
      let record: unknown;
      if (this.parsing) {
        record = this.parsing.poll();
        if (record === WAIT) return WAIT;
        this.parsing = undefined;
      } else {
        const text = this.source.pull();
        if (isSignal(text)) return text;
        record = text === '' ? SKIPPED : this.parseLine(text);
      }
      if (record !== SKIPPED) return record as T;
    }
  }

  protected override release(): Closing {
    this.parsing?.wake();
    return super.release();
  }

  private parseLine(text: string): unknown {
    const { decoder } = this.source;
    if (decoder.hasMarks && FAULTS.test(text)) {
      const problem = `is not valid ${String(decoder.encoding)}: it is cut inside a character, or in another encoding`;
      return this.report(problem, text.split(FAULTS).join('\ufffd'));
    }
    try {
      const record = this.parse(text);
      if (!isThenable(record)) return record;
      const reported = record.then(undefined, (error: unknown) =>
        this.isClosed ? SKIPPED : this.reportFailure(error, text),
      );
      this.parsing = new Task().start(reported);
      return SKIPPED;
    } catch (error) {
      return this.reportFailure(error, text);
    }
  }

  private reportFailure(error: unknown, text: string): typeof SKIPPED {
    if (error instanceof Refusal)
      return this.report(`is refused by parse: ${error.message}`, text, error.cause);
    const problem = /^[[{]$/.test(text)
      ? 'a value goes on past its line, so this is plain JSON and not NDJSON'
      : (error as Error).message;
    return this.report(`is not valid JSON: ${problem}`, text, error);
  }

  private report(problem: string, text: string, cause?: unknown): typeof SKIPPED {
    const { onError } = this;
    const { place, line } = this.source;
    const error = Object.assign(new SyntaxError(`${place}: line ${line} ${problem}`, { cause }), {
      line,
    });
    if (!onError) throw error;
    onError(error, text);
    return SKIPPED;
  }
}

/**
 * Yields the JSON value on each line, read as by `lines`. Blank lines are skipped. `T` is
 * checked only by `parse`.
 *
 * Memory: two blocks and one value.
 *
 * @throws SyntaxError at a line that is not JSON or that `parse` refuses, naming the file and the `line`.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { readNdjson } from 'iterloom/fs';
 *
 * writeFileSync('users.ndjson', '{"id":1}\n\n{"id":2}\n');
 * await toArray(readNdjson<{ id: number }>('users.ndjson')); // => [{ id: 1 }, { id: 2 }]
 *
 * writeFileSync('posts.ndjson', '{"id":9007199254740993}\n');
 * await toArray(readNdjson('posts.ndjson', { bigint: true })); // => [{ id: 9007199254740993n }]
 * ```
 */
export function readNdjson<T = unknown>(
  input: ByteInput,
  options: ReadNdjsonOptions & ParseRecordOptions<T> = {},
): AsyncLazyIterator<T> {
  const name = 'readNdjson';
  checkOptions(name, options);
  checkOptionalFunction(name, 'onError', options.onError);
  const parse = recordParser(name, options, (digits) => {
    const message =
      `${source.place}: line ${source.line} has the integer ${cropBytes(digits, 40)}, which a number cannot hold; ` +
      'set bigint: true to read such integers exactly';
    process.emitWarning(message, { code: 'ITERLOOM_ROUNDED_INTEGER' });
  });
  // Trimming also drops the byte-order marks inside files that were joined.
  const source = openLines(name, input, {
    ...options,
    keepEnds: false,
    trim: true,
    skipEmpty: false,
  });
  source.decoder.marksFaults = options.onError !== undefined;
  const cursor = new NdjsonCursor<T>(source, parse, options.onError);
  return lazy<AsyncSource, T>(abortable(name, cursor, options.signal));
}
