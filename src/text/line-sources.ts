import { type Cursor, Stage } from '../engine/cursor.ts';
import { isSignal, type Pulled } from '../engine/signals.ts';

/** What a cursor of lines without their ends says of itself. */
interface LineSource {
  yieldsLines?: boolean;
  /** The next line, if it can be had without reading. */
  nextAtHand?(): string | undefined;
}

/** Notes on the outermost cursor of a line source that its items lack their line ends. */
export function markAsLines<C extends Cursor<string>>(cursor: C, keepEnds = false): C {
  (cursor as LineSource).yieldsLines = !keepEnds;
  return cursor;
}

/** Makes text of lines again, many at a time where they are at hand. */
export class JoinedLines extends Stage<unknown, string> {
  pull(): Pulled<string> {
    const source = this.source as Cursor<string> & LineSource;
    const first = source.pull();
    if (isSignal(first)) return first;
    let text = `${first}\n`;
    for (let line; (line = source.nextAtHand?.()) !== undefined;) text += `${line}\n`;
    return text;
  }
}

/** For a reader of chunks, which would run lines together: gives those of a line source their ends. */
export function withLineEnds(source: Cursor<unknown>): Cursor<unknown> {
  return (source as LineSource).yieldsLines ? new JoinedLines(source) : source;
}
