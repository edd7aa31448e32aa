import { Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import type { LineCursor } from '../../text/line-cursor.ts';
import type { ByteInput } from './byte-source.ts';
import { type LinesOptions, openLines } from './lines.ts';

/** Options of `readNdjson`. */
export interface ReadNdjsonOptions extends Omit<LinesOptions, 'keepEnds' | 'trim' | 'skipEmpty'> {
  /** Is told of each line that is not JSON, which is then skipped. Without it, the error is thrown. */
  onError?: ((error: SyntaxError & { line: number }, text: string) => void) | undefined;
}

class NdjsonCursor<T> extends Stage<string, T> {
  declare source: LineCursor;
  private readonly onError: ReadNdjsonOptions['onError'];

  constructor(source: LineCursor, onError: ReadNdjsonOptions['onError']) {
    super(source);
    this.onError = onError;
  }

  pull(): Pulled<T> {
    for (;;) {
      const text = this.source.pull();
      if (isSignal(text)) return text;
      if (text === '') continue;
      try {
        return JSON.parse(text) as T;
      } catch (cause) {
        const { onError } = this;
        const { place, line } = this.source;
        const problem = /^[[{]$/.test(text)
          ? 'a value goes on past its line, so this is plain JSON and not NDJSON'
          : (cause as Error).message;
        const message = `${place}: line ${line} is not valid JSON: ${problem}`;
        const error = Object.assign(new SyntaxError(message, { cause }), { line });
        if (!onError) throw error;
        onError(error, text);
      }
    }
  }
}

/**
 * Yields the JSON value on each line, read as by `lines`. Blank lines are skipped. `T` is not
 * checked.
 *
 * Memory: two blocks and one value.
 *
 * @throws SyntaxError at a line that is not JSON, naming the file and the `line`.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { readNdjson } from 'iterloom/fs';
 *
 * writeFileSync('users.ndjson', '{"id":1}\n\n{"id":2}\n');
 * await toArray(readNdjson<{ id: number }>('users.ndjson')); // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function readNdjson<T = unknown>(
  input: ByteInput,
  options: ReadNdjsonOptions = {},
): AsyncLazyIterator<T> {
  const name = 'readNdjson';
  checkOptions(name, options);
  checkOptionalFunction(name, 'onError', options.onError);
  // Trimming also drops the byte-order marks inside files that were joined.
  const source = openLines(name, input, {
    ...options,
    keepEnds: false,
    trim: true,
    skipEmpty: false,
  });
  const cursor = new NdjsonCursor<T>(source, options.onError);
  return lazy<AsyncSource, T>(abortable(name, cursor, options.signal));
}
