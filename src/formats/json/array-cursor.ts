import { badArgument, checkLimit } from '../../errors/checks.ts';
import type { DecodeOptions } from '../../text/decoder.ts';
import type { ReadProgressOptions } from '../../text/progress.ts';
import type { TextInput } from '../../text/text-input.ts';
import { ElementTexts } from './element-texts.ts';
import { JsonCursor, type JsonOptions, type JsonValueOptions } from './json-cursor.ts';
import { parseExtended } from './parse-extended.ts';

/** Options of {@link decodeJsonArray}, which `readJsonArray` takes too. */
export interface DecodeJsonArrayOptions
  extends DecodeOptions, ReadProgressOptions, JsonValueOptions {
  /** The keys that lead to the array. By default the array is the whole document. */
  path?: readonly string[] | undefined;
  /** The most UTF-16 code units that one element may have: 64 Mi by default. */
  maxElementLength?: number | undefined;
  /** Stops the reading: the next element asked for, or the one awaited, throws the signal's reason. */
  signal?: AbortSignal | undefined;
}

const MAX_ELEMENT_LENGTH = 2 ** 26;

/** V8 says where in the text that it was given the fault lies. */
const V8_POSITION = /(?: in JSON)? at position (\d+)(?: \(line \d+ column \d+\))?/;

/** Yields the elements of a JSON array. */
export class JsonArrayCursor extends JsonCursor {
  declare source: ElementTexts;

  constructor(name: string, input: TextInput, options: DecodeJsonArrayOptions & JsonOptions) {
    const { path = [], maxElementLength = MAX_ELEMENT_LENGTH, nonFinite = false } = options;
    const given: unknown = path;
    if (!Array.isArray(given) || !given.every((key) => typeof key === 'string')) {
      throw badArgument(name, 'path', 'an array of keys', path);
    }
    checkLimit(name, 'maxElementLength', maxElementLength, 1);
    const parseScalar = (text: string): unknown => parseExtended(text, false, nonFinite);
    super(name, new ElementTexts(input, [...path], maxElementLength, parseScalar), options);
  }

  protected error(problem: string, cause?: unknown): SyntaxError & { line: number } {
    const { source } = this;
    const place = source.placeOf(Number(V8_POSITION.exec(problem)?.[1] ?? 0));
    const message =
      `${source.input.place}: line ${place.line}, position ${place.position}: ` +
      `element ${source.count} ${problem.replace(V8_POSITION, '')}`;
    return Object.assign(new SyntaxError(message, { cause }), place);
  }
}
