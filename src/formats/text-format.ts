import { badArgument, checkChoice, checkFlags, checkOptions } from '../errors/checks.ts';
import type { TextWriteOptions } from '../text/encoder.ts';

/** Turns the items of one output into text. The encoders and the file writers share each format. */
export interface TextFormat {
  /** What comes before the first item. */
  start?(): string;
  item(item: unknown, index: number): string;
  /** What comes after the last of `count` items. */
  end?(count: number): string;
}

/** Options of {@link encodeLines}, which the other encoders of lines take too. */
export interface EncodeLinesOptions extends TextWriteOptions {
  /** What ends each line; `'\n'` by default. */
  eol?: '\n' | '\r\n' | '\r' | undefined;
}

/** Checks the options, and gives the line end that they ask for. */
export function lineEndOf(name: string, options: EncodeLinesOptions): string {
  checkOptions(name, options);
  checkFlags(name, options, ['bom']);
  const { eol = '\n' } = options;
  checkChoice(name, 'eol', eol, ['\n', '\r\n', '\r']);
  return eol;
}

export const linesFormat = (name: string, eol: string): TextFormat => ({
  item(line, index) {
    if (typeof line === 'string') return line + eol;
    throw badArgument(name, `line ${index + 1}`, 'a string', line);
  },
});
