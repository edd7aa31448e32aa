import { stripVTControlCharacters } from 'node:util';
import { seq } from 'iterloom';

/** Letters and digits, with one apostrophe at most. The bounds keep a blob from being one word. */
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]{0,63}(?:'\p{L}[\p{L}\p{M}]{0,63})?/gu;

/** The scripts that put no space between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u;

/** Past this length, a line's words are not all held at once. */
const LONG_LINE = 100_000;

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

function segment(run: string): string[] {
  return UNSPACED.test(run) ? Array.from(segmenter.segment(run), (part) => part.segment) : [run];
}

/** The words of a line, in lower case. */
export function wordsOf(line: string): Iterable<string> {
  const plain = line.includes('\x1b') ? stripVTControlCharacters(line) : line;
  const isAscii = !/[\x80-\uffff]/.test(plain);
  const text = (isAscii ? plain : plain.normalize().replaceAll('’', "'")).toLowerCase();
  if (text.length > LONG_LINE) return seq(text.matchAll(WORD)).flatMap(([run]) => segment(run));
  const runs: string[] = text.match(WORD) ?? [];
  return isAscii ? runs : runs.flatMap(segment);
}
