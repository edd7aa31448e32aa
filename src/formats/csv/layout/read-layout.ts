import { DONE, WAIT } from '../../../engine/signals.ts';
import type { Alarm } from '../../../engine/timer.ts';
import type { CsvSettings } from '../options.ts';
import type { TextBlocks } from '../parsing/text-blocks.ts';
import type { Routine } from '../routine.ts';
import { guessLayout } from './guess-layout.ts';
import type { Reading, Sample } from './reading.ts';

/** The most that is read to find the delimiter and the header. Comments have only the second limit. */
const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 2 ** 20;

/** How long a live stream may be quiet before a usable reading is taken without more evidence. */
const PATIENCE_MS = 100;

/** Excel's way to name the delimiter. It pads the line when it saves the file again. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t| ]*[\r\n]/i;

const BLANK_LINE = /^[\s,;|]*$/;

/** How a file is laid out, and the text that was read to find out. */
export interface Layout extends Reading {
  /** Whole lines, from the start of the table. */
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

  next(): string | typeof WAIT | undefined {
    while (this.ends.lastIndex === this.text.length) {
      const block = this.blocks.next();
      if (block === DONE) return undefined;
      if (block === WAIT) return WAIT;
      [this.text, this.ends.lastIndex] = [block, 0];
    }
    const start = this.ends.lastIndex;
    this.ends.test(this.text);
    return this.text.slice(start, this.ends.lastIndex);
  }
}

/** Reads up to the first line that counts, and takes the delimiter from a `sep=` line on the way. */
function* startSample(reader: LineReader, settings: CsvSettings): Routine<[Sample, CsvSettings]> {
  const { skip = 0, comment, blankRows, hasHeader } = settings;
  let { delimiter } = settings;
  const keepsBlanks = blankRows === 'keep' && !hasHeader;
  for (let firstLine = 1; ; firstLine++) {
    let line;
    while ((line = reader.next()) === WAIT) yield WAIT;
    if (line === undefined) return [{ lines: [], firstLine }, settings];
    const declared = settings.database ? undefined : SEP_LINE.exec(line)?.[1];
    delimiter ??= declared;
    const isIgnored = comment !== undefined && line.startsWith(comment);
    if (declared || firstLine <= skip || isIgnored) continue;
    if (keepsBlanks || !BLANK_LINE.test(line)) {
      return [
        { lines: [line], firstLine },
        { ...settings, delimiter },
      ];
    }
  }
}

/** Whether the reading has a header and a record, and nothing speaks against it. */
const isUsable = ({ rows, doubt }: Reading, { hasHeader }: CsvSettings): boolean =>
  !doubt && rows.length > Number(hasHeader) && rows[0].cells.length > 1 && !rows.at(-1)?.isSetApart;

/**
 * Reads no more lines than it takes to be sure, since a live stream may be slow to send more. It
 * goes by lines and not by blocks, so that the result does not depend on how the bytes are cut.
 */
export function* readLayout(blocks: TextBlocks, given: CsvSettings, quiet: Alarm): Routine<Layout> {
  const reader = new LineReader(blocks);
  const [sample, settings] = yield* startSample(reader, given);
  const { lines } = sample;
  const settle = (reading: Reading): Layout => {
    quiet.clear();
    // Without a header, even a row of empty fields at the top may be a record.
    const startsAtTop = !settings.hasHeader && !reading.hasRowsAbove;
    const firstLine = (startsAtTop ? undefined : reading.rows.at(0)?.line) ?? sample.firstLine;
    const text = lines.slice(firstLine - sample.firstLine).join('') + reader.rest;
    return { ...reading, text, firstLine };
  };
  let length = lines.at(0)?.length ?? 0;
  let comments = 0;
  // Looking again only when the sample has grown severalfold keeps the work linear.
  for (let nextLook = 1; lines.length > 0;) {
    if (lines.length - comments >= SAMPLE_LINES || length > SAMPLE_LENGTH) break;
    if (lines.length >= nextLook) {
      const reading = guessLayout(sample, settings);
      if (reading.isSure) return settle(reading);
      nextLook = lines.length < 3 ? lines.length + 1 : lines.length * 4;
    }
    let line;
    for (let hasLooked = false; (line = reader.next()) === WAIT;) {
      if (!quiet.set(PATIENCE_MS).hasRung) quiet.wait();
      else if (!hasLooked) {
        const reading = guessLayout(sample, settings);
        if (isUsable(reading, settings)) return settle(reading);
        hasLooked = true;
      }
      yield WAIT;
    }
    quiet.clear();
    if (line === undefined) break;
    if (line.startsWith('#') && comments === lines.length - 1) comments++;
    lines.push(line);
    length += line.length;
  }
  return settle(guessLayout(sample, settings));
}
