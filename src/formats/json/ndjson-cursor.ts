import { FAULTS } from '../../text/codecs.ts';
import { type DecodeLinesOptions, LineCursor } from '../../text/line-cursor.ts';
import type { TextInput } from '../../text/text-input.ts';
import { JsonCursor, type JsonOptions, type JsonValueOptions } from './json-cursor.ts';

/** Options of {@link decodeNdjson}, which `readNdjson` takes too. */
export interface DecodeNdjsonOptions
  extends Omit<DecodeLinesOptions, 'keepEnds' | 'trim' | 'skipEmpty'>, JsonValueOptions {}

/** Yields the JSON value on each line. */
export class NdjsonCursor extends JsonCursor {
  declare source: LineCursor;
  private readonly arrayReader: string;

  constructor(name: string, input: TextInput, options: DecodeNdjsonOptions & JsonOptions) {
    // Trimming also drops the byte-order marks inside files that were joined.
    const lineOptions = { ...options, keepEnds: false, trim: true, skipEmpty: false };
    super(
      name,
      new LineCursor(name, input.bytes, input.decoder, lineOptions, input.place),
      options,
    );
    input.decoder.marksFaults = options.onError !== undefined;
    this.arrayReader = name.replace('Ndjson', 'JsonArray');
  }

  protected error(problem: string, cause?: unknown): SyntaxError & { line: number } {
    const { place, line } = this.source;
    return Object.assign(new SyntaxError(`${place}: line ${line} ${problem}`, { cause }), { line });
  }

  protected override parseText(text: string): unknown {
    const { decoder } = this.source;
    if (!decoder.hasMarks || !FAULTS.test(text)) return super.parseText(text);
    const problem = `is not valid ${String(decoder.encoding)}: it is cut inside a character, or in another encoding`;
    return this.report(problem, text.split(FAULTS).join('\ufffd'));
  }

  protected override explain(error: Error, text: string): string {
    const goesOn = /^[[{]$/.test(text) || (this.source.line === 1 && /^\[.*[{},]$|\[$/s.test(text));
    return goesOn
      ? `a value goes on past its line, so this is plain JSON and not NDJSON; ${this.arrayReader} reads an array in it`
      : super.explain(error, text);
  }
}
