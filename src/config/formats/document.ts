import type { Limits } from '../limits.ts';
import type { Origin } from '../setting.ts';

/** A text to parse. Its lines end in `\n`, and it has no byte-order mark. */
export class Document {
  readonly text: string;
  readonly origin: Origin;
  readonly limits: Limits;
  private lineStarts: number[] | undefined;

  constructor(text: string, origin: Origin, limits: Limits) {
    this.text = text.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
    this.origin = origin;
    this.limits = limits;
  }

  /** The place of the character at an offset. */
  at(offset: number): Origin {
    const starts = (this.lineStarts ??= this.findLineStarts());
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    const { source, sensitive, isPrefixed } = this.origin;
    return { source, sensitive, isPrefixed, line: low + 1, column: offset - starts[low] + 1 };
  }

  /** Names the character at an offset if it is one that editors slip in and that is hard to see. */
  hintAt(offset: number): string {
    const character = this.text.charAt(offset);
    if (/[‘’“”„]/.test(character)) return ' (this is a curly quote; type a straight one)';
    if (this.text.startsWith('```', offset)) return ' (this is a Markdown code fence; delete it)';
    if (!INVISIBLE.test(character)) return '';
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return ` (this is the invisible character U+${code}; delete it or type a plain space)`;
  }

  private findLineStarts(): number[] {
    const starts = [0];
    for (let end = -1; (end = this.text.indexOf('\n', end + 1)) >= 0;) starts.push(end + 1);
    return starts;
  }
}

/** Spaces that no format takes for white space, and characters of no width. */
export const INVISIBLE = /[\u00a0\u2000-\u200b\u200e\u200f\u202f\u2060\u3000\ufeff]/;
