import { DONE, WAIT } from '../../../engine/signals.ts';
import type { ReadCsvOptions } from '../options.ts';
import type { TextBlocks } from '../parsing/text-blocks.ts';
import type { Routine } from '../routine.ts';
import { type Guess, guessLayout } from './guess-layout.ts';

/** The most that is read to find the delimiter and the header. */
const SAMPLE_LINES = 64;
const SAMPLE_LENGTH = 2 ** 20;

/** A sample shorter than this is looked at again after every line. */
const CHEAP_SAMPLE = 2 ** 14;

/** Excel's way to name the delimiter. It pads the line when it saves the file again. */
const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t| ]*[\r\n]/i;

const BLANK_LINE = /^[\s,;|]*$/;

/** How a file is laid out, and the text that was read to find out. */
export interface Layout extends Guess {
  /** Whole lines, which may start above the header. */
  text: string;
  firstLine: number;
}

/** Hands out the lines of the first blocks one by one, with their line ends. */
class LineReader {
  private readonly blocks: TextBlocks;
  private readonly ends = /\r\n?|\n/g;
  private text = '';

  constructor(blocks: TextBlocks) {
    this.blocks = blocks;
  }

  /** What is left of the block. */
  get rest(): string {
    return this.text.slice(this.ends.lastIndex);
  }

  *next(): Routine<string | undefined> {
    while (this.ends.lastIndex === this.text.length) {
      const block = this.blocks.next();
      if (block === DONE) return undefined;
      if (block === WAIT) yield WAIT;
      else [this.text, this.ends.lastIndex] = [block, 0];
    }
    const start = this.ends.lastIndex;
    this.ends.test(this.text);
    return this.text.slice(start, this.ends.lastIndex);
  }
}

/**
 * Reads no more lines than it takes to be sure, since a live stream may be slow to send more. It
 * goes by lines and not by blocks, so that the result does not depend on how the bytes arrive.
 */
export function* readLayout(blocks: TextBlocks, options: ReadCsvOptions): Routine<Layout> {
  const reader = new LineReader(blocks);
  let { delimiter } = options;
  let firstLine = 1;
  let line = yield* reader.next();
  for (; line !== undefined; line = yield* reader.next(), firstLine++) {
    const declared = SEP_LINE.exec(line)?.[1];
    delimiter ??= declared;
    if (!declared && firstLine > (options.skip ?? 0) && !BLANK_LINE.test(line)) break;
  }
  let text = line ?? '';
  for (let count = 1; ; count++) {
    const isLast = line === undefined || count === SAMPLE_LINES || text.length > SAMPLE_LENGTH;
    if (isLast || count <= 2 || text.length < CHEAP_SAMPLE) {
      const guess = guessLayout(text, firstLine, { ...options, delimiter });
      if (guess.isSure || isLast) return { ...guess, text: text + reader.rest, firstLine };
    }
    line = yield* reader.next();
    text += line ?? '';
  }
}
