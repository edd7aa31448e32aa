import type { Reading } from '../layout/reading.ts';
import { extent } from '../layout/sample-rows.ts';
import type { CsvSettings } from '../options.ts';
import { NULL_FIELD, type Row } from '../parsing/row.ts';

/** The columns of a file. It is plain data, so that a part of the file can carry it. */
export interface Header {
  /** The key of each field, or null for a column with neither a name nor a value in the sample. */
  names: (string | null)[];
  /** The bounds on a row's fields. They differ when lines end in delimiters. */
  minWidth: number;
  maxWidth: number;
  line: number;
}

/** What the top of a file has shown about the rest. */
export interface TableLayout {
  header: Header;
  delimiter: string;
  isSpaced: boolean;
  /** Which cells with only delimiters after them are notes, if they end the file after a blank row. */
  paddedNotes: 'none' | 'sentences' | 'text';
  /** The line at which the records start. */
  line: number;
}

export const positionalName = (at: number): string => `column_${at + 1}`;

/** Numbers the repeats, as `name_2`, and names blank ones by their position. */
function distinct(
  given: readonly (string | null)[],
  onRepeat: (name: string) => void,
): (string | null)[] {
  const taken = new Set(given);
  const uses = new Map<string, number>();
  // pandas and R leave one name blank, above the names of the rows. Its key is the empty string.
  const blank = given.indexOf('');
  const keepsBlank = blank === given.lastIndexOf('') && blank < given.findLastIndex(Boolean);
  return given.map((text, at) => {
    if (text === null) return null;
    const isMadeUp = text === '' && !keepsBlank;
    const name = isMadeUp ? positionalName(at) : text;
    let number = (uses.get(name) ?? 0) + 1;
    if (isMadeUp && taken.has(name)) number = Math.max(number, 2);
    while (number > 1 && taken.has(`${name}_${number}`)) number++;
    if (!isMadeUp) uses.set(name, number);
    if (number === 1) return name;
    if (!isMadeUp) onRepeat(name);
    taken.add(`${name}_${number}`);
    return `${name}_${number}`;
  });
}

/** Works out the columns from the header's `row`, if there is one, and the records of the sample. */
export function headerOf(
  row: Row | undefined,
  { rows }: Reading,
  { columns }: CsvSettings,
  onRepeat: (name: string) => void,
): Header {
  const sample = rows.slice(row ? 1 : 0).map(({ cells }) => cells);
  const first = sample.at(0) ?? [];
  const line = row?.line ?? rows.at(0)?.line ?? 1;
  const widest = (count: number): number =>
    Math.max(count, extent(first) <= count ? first.length : 0);
  if (columns || !row) {
    const names = [
      ...(columns ?? (first.length > 0 ? first : ['']).map((_, at) => positionalName(at))),
    ];
    return { names, minWidth: names.length, maxWidth: widest(names.length), line };
  }
  const { fields, count } = row;
  const texts = fields.slice(0, count).map((field) => (field === NULL_FIELD ? '' : field.trim()));
  const named = extent(texts);
  // A value past the last name may instead come of a delimiter too many, in a row that is longer.
  const hasValues = (at: number): boolean =>
    sample.some((cells) => cells[at] && (at < named || cells.length === first.length));
  const names = distinct(
    texts.map((text, at) => (text !== '' || hasValues(at) ? text : null)),
    onRepeat,
  );
  const minWidth = names.findLastIndex((name) => name !== null) + 1;
  return { names, minWidth, maxWidth: widest(count), line };
}
