import { DELIMITERS } from '../dialect.ts';
import type { ReadCsvOptions } from '../options.ts';
import { findHeader, isDoubtful } from './find-header.ts';
import { type SampleRow, sampleRows } from './sample-rows.ts';

/** One way to read the top of a file. */
export interface Guess {
  delimiter: string;
  /** The sample from the header on. */
  rows: SampleRow[];
  /** Whether more rows would hardly change the guess. */
  isSure: boolean;
  /** Set if the sample can be read in another way just as well, and says which option decides. */
  doubt?: string;
}

interface Candidate extends Guess {
  /** The evidence for it, weightiest first. */
  merits: number[];
}

/** A comma in a lone column of numbers, as in `1,5`. */
const DECIMAL_COMMA = /^\s*[-+]?[\d.]+,\d+\s*$/m;

/** A quoted field under any of the delimiters, which the sample may cut short. */
const QUOTED = /(?<=^|[,;\t|]) *"[^"]*(?:""[^"]*)*(?:" *(?=[,;\t|]|$)|(?![^]))/gm;

/** Whether the header has the delimiter anywhere but inside what another would read as quoted. */
function splitsHeader(delimiter: string, text: string, from: number, to: number): boolean {
  const bare = text.replace(QUOTED, (field) => field.replace(/[^\r\n]+/g, '.'));
  return bare
    .split(/\r\n?|\n/)
    .slice(from, to)
    .some((line) => line.includes(delimiter));
}

function tryDelimiter(
  delimiter: string,
  text: string,
  firstLine: number,
  { quote = '"', skip, columns }: ReadCsvOptions,
): Candidate {
  const all = sampleRows(text, firstLine, { delimiter, quote });
  const index = skip === undefined && !columns ? findHeader(all) : 0;
  const rows = all.slice(index);
  const names = columns ?? rows.at(0)?.cells ?? [];
  const fitting = rows.filter(({ cells }) => cells.length === names.length).length;
  const [from = 0, to = Infinity] = rows.map(({ line }) => line - firstLine);
  // Below a title there must be a table. Otherwise this is one column, with the odd comma in it.
  const isTable =
    names.length > 1 &&
    (index === 0 || fitting >= Math.max(rows.length / 2, 2)) &&
    (quote !== '"' || splitsHeader(delimiter, text, from, to));
  if (!isTable) return { delimiter, rows: all, isSure: false, merits: [0] };
  const isProse = rows.at(0)?.isSpaced;
  const isPlain = index === 0 && names.every(Boolean);
  return {
    delimiter,
    rows,
    isSure: isPlain && fitting === rows.length && fitting >= (columns ? 1 : 2),
    merits: [fitting, -index, Number(!isProse), Number(delimiter === '\t'), names.length],
    ...(isDoubtful(all, index) && {
      doubt:
        `cannot tell whether this is the header or line ${rows[0].line} is; ` +
        `pass skip: ${rows[0].line - 1} if a title stands above the header, or else skip: 0`,
    }),
  };
}

function byMerit(a: Candidate, b: Candidate): number {
  return a.merits.map((merit, at) => (b.merits.at(at) ?? 0) - merit).find(Boolean) ?? 0;
}

/** Chooses the delimiter and the header under which most rows of `text` make a table. */
export function guessLayout(text: string, firstLine: number, options: ReadCsvOptions): Guess {
  const attempt = (delimiter: string): Candidate =>
    tryDelimiter(delimiter, text, firstLine, options);
  if (options.delimiter !== undefined) {
    const guess = attempt(options.delimiter);
    const hasKnownHeader = options.columns !== undefined || options.skip !== undefined;
    const isOneColumn = guess.rows.length > 1 && guess.rows[0].cells.length === 1;
    return { ...guess, isSure: guess.isSure || (hasKnownHeader && isOneColumn) };
  }
  const candidates = DELIMITERS.map(attempt);
  const [comma, semicolon] = candidates;
  const [best, second] = candidates.toSorted(byMerit);
  const isOneColumn = best.merits[0] === 0 || (best === comma && best.doubt !== undefined);
  if (isOneColumn && expectsNumbers(options) && DECIMAL_COMMA.test(text)) return semicolon;
  if (best.merits[0] === 0) return comma;
  if (byMerit(best, second) !== 0) return best;
  const choices = [best, second].map(({ delimiter }) => JSON.stringify(delimiter)).join(' or ');
  return { ...best, isSure: false, doubt: `the fields may end at ${choices}; pass delimiter` };
}

function expectsNumbers({ decimal, types = {} }: ReadCsvOptions): boolean {
  return decimal === ',' || Object.values(types).some((type) => /^number\??$/.test(String(type)));
}
