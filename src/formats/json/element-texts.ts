import { Stage } from '../../engine/cursor.ts';
import { DONE, isSignal, type Pulled, type Signal, WAIT } from '../../engine/signals.ts';
import { toBytes } from '../../text/chunks.ts';
import type { TextInput } from '../../text/text-input.ts';
import { JsonOutline, type Token } from './json-outline.ts';
import { ValueSpan } from './value-span.ts';

/** The bytes decoded at a time: their text stays in V8's young generation, where it is cheap. */
const PIECE_SIZE = 2 ** 15;

/** A place in the text: the line from 1, and the number of UTF-16 code units before it. */
export interface JsonPlace {
  line: number;
  position: number;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 13 || code === 9;

/** Yields the text of each element of a JSON array, and checks all of the document around them. */
export class ElementTexts extends Stage<unknown, string> {
  readonly input: TextInput;
  /** How many elements have been given. */
  count = 0;
  private readonly outline: JsonOutline;
  private readonly span = new ValueSpan();
  private readonly maxLength: number;
  private readonly parseScalar: (text: string) => unknown;
  private bytes: Uint8Array = new Uint8Array();
  private hasEnded = false;
  private text = '';
  private at = 0;
  private readonly textStart: JsonPlace = { line: 1, position: 0 };
  /** What kind of value is being gathered, or `'mark'` between values. */
  private token: Token = 'mark';
  /** The text of that value so far, which ends at `at`. */
  private value = '';

  constructor(
    input: TextInput,
    path: readonly string[],
    maxLength: number,
    parseScalar: (text: string) => unknown,
  ) {
    super(input.bytes);
    this.input = input;
    input.decoder.startsWithAscii = true;
    this.maxLength = maxLength;
    this.parseScalar = parseScalar;
    this.outline = new JsonOutline(path, (problem) => this.failure(problem));
  }

  pull(): Pulled<string> {
    for (;;) {
      if (this.at === this.text.length) {
        const signal = this.advance();
        if (signal) return signal;
      } else if (this.token === 'mark') this.readMarks();
      else if (this.gather() && this.finishValue()) return this.value;
    }
  }

  /** The place that lies `offset` characters into the current value. */
  placeOf(offset = 0): JsonPlace {
    const after = this.value.slice(offset);
    return {
      line: this.textStart.line + countLines(this.text.slice(0, this.at)) - countLines(after),
      position: this.textStart.position + this.at - after.length,
    };
  }

  private readMarks(): void {
    const { text } = this;
    this.value = '';
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (isSpace(code)) continue;
      this.token = this.outline.take(text[this.at]);
      if (this.token !== 'mark') return this.span.begin(code);
    }
  }

  /** Adds to the value, and says whether it is whole. */
  private gather(): boolean {
    const { text, at } = this;
    const end = this.span.findEnd(text, at);
    this.at = end < 0 ? text.length : end;
    this.value += text.slice(at, this.at);
    if (this.value.length <= this.maxLength) return end >= 0;
    throw this.failure(
      `a value is longer than maxElementLength (${this.maxLength})`,
      0,
      RangeError,
    );
  }

  /** Says whether the value is an element. Any other is checked, and then dropped. */
  private finishValue(): boolean {
    const { token } = this;
    this.token = 'mark';
    if (token === 'element') {
      this.count++;
      return true;
    }
    let parsed;
    try {
      parsed = this.parseScalar(this.value);
    } catch (error) {
      throw this.failure(`the JSON is not valid: ${(error as Error).message}`);
    }
    if (token === 'key') this.outline.takeKey(parsed as string);
    return false;
  }

  private advance(): Signal | undefined {
    const { decoder, place } = this.input;
    if (decoder.hasFailed) throw decoder.failure(place, this.placeOf(Infinity).line);
    if (this.hasEnded) {
      if (this.outline.isComplete) return DONE;
      throw this.failure('the JSON is cut short', Infinity);
    }
    if (this.bytes.length === 0) {
      const chunk = this.source.pull();
      if (chunk === WAIT) return WAIT;
      if (isSignal(chunk)) this.hasEnded = true;
      else this.bytes = toBytes(place, chunk);
    }
    this.textStart.line += countLines(this.text);
    this.textStart.position += this.text.length;
    this.text = decoder.decode(this.bytes.subarray(0, PIECE_SIZE), this.hasEnded);
    this.bytes = this.bytes.subarray(PIECE_SIZE);
    this.at = 0;
    return undefined;
  }

  private failure(problem: string, offset = 0, Kind: ErrorConstructor = SyntaxError): Error {
    const place = this.placeOf(offset);
    const message = `${this.input.place}: line ${place.line}, position ${place.position}: ${problem}`;
    return Object.assign(new Kind(message), place);
  }
}
