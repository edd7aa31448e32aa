import { DELIMITERS } from '../dialect.ts';
import type { CsvSettings } from '../options.ts';
import { kindOf } from '../values/cell-kinds.ts';
import { namesColumnOf, type Reading, readWith, type Sample } from './reading.ts';

/** Readings whose scores are this close are told apart by their shape, or not at all. */
const CLOSE = 0.03;

/** A comma in a lone column of numbers, as in `1,5`. */
const DECIMAL_COMMA = /^\s*[-+]?[\d.]+,\d+\s*$/;

/** Delimiters that are never chosen, since they are more often part of a value. */
const RARE_DELIMITERS = [' ', ':', '^', '~'];

const widthOf = ({ rows }: Reading): number => rows.at(0)?.cells.length ?? 0;

/** A tab is seldom part of a value, and a comma with a space after it is often prose. */
const naturalness = ({ delimiter, rows }: Reading): number =>
  Number(delimiter === '\t') - 2 * Number(rows.at(0)?.isSpaced);

function expectsNumbers({ decimal, types = {} }: CsvSettings): boolean {
  return decimal === ',' || Object.values(types).some((type) => /^number\??$/.test(String(type)));
}

function doubting(reading: Reading, problem: string): Reading {
  return { ...reading, isSure: false, doubt: { line: reading.rows[0].line, problem } };
}

/** Whether the delimiter splits each record into numbers, where it is not one value as a whole. */
function splitsNumbers(delimiter: string, [header, ...body]: readonly string[]): boolean {
  const split = (line: string): string[] => line.split(delimiter === ' ' ? / +/ : delimiter);
  // Digits that are grouped alike in every line may be one value, such as a telephone number.
  const isOneValue = (line: string): boolean =>
    ['date', 'time'].includes(kindOf(line)) ||
    (/^\+?\d+(?:[ :]\d{2,})+$/.test(line) && line.length === body[0].length);
  const isRecord = (cells: string[]): boolean =>
    cells.length === split(header).length &&
    cells.filter((cell) => kindOf(cell) === 'number').length >= 2;
  return body.map(split).every(isRecord) && !body.every(isOneValue);
}

/** One column, unless a rare delimiter would make a table of it. */
function oneColumn(reading: Reading): Reading {
  const lines = reading.rows.map(({ text }) => text.trim());
  const rare = lines.length > 1 && RARE_DELIMITERS.find((one) => splitsNumbers(one, lines));
  if (!rare) return reading;
  const advice = `pass delimiter: '${rare}', or ',' if the file has one column`;
  return doubting(reading, `the fields may end at '${rare}'; ${advice}`);
}

/** The better of two readings, with a doubt if neither is clearly so. */
function decide(best: Reading, second: Reading): Reading {
  const areEven = best.isEven && second.isEven;
  const isClose = best.score - second.score < CLOSE;
  if (second.score === 0 || !(areEven || isClose)) return best;
  const preference =
    naturalness(best) - naturalness(second) ||
    (isClose || widthOf(best) === widthOf(second) ? widthOf(best) - widthOf(second) : 1);
  if (preference !== 0) return preference > 0 ? best : second;
  const choices = DELIMITERS.filter((one) => one === best.delimiter || one === second.delimiter);
  const listed = choices.map((delimiter) => JSON.stringify(delimiter)).join(' or ');
  return doubting(best, `the fields may end at ${listed}; pass delimiter`);
}

/** Chooses the delimiter and the header under which the sample makes the best table. */
export function guessLayout(sample: Sample, settings: CsvSettings): Reading {
  if (settings.delimiter !== undefined) {
    const reading = readWith(settings.delimiter, sample, settings);
    const hasKnownStart = settings.columns !== undefined || settings.skip !== undefined;
    const isOneColumn = reading.rows.length > 1 && widthOf(reading) === 1 && !reading.doubt;
    return { ...reading, isSure: reading.isSure || (hasKnownStart && isOneColumn) };
  }
  const text = sample.lines.join('');
  const readings = DELIMITERS.filter(
    (delimiter) => delimiter === ',' || text.includes(delimiter),
  ).map((delimiter) => readWith(delimiter, sample, settings));
  const [comma] = readings;
  const [best, second] = readings.toSorted((a, b) => b.score - a.score) as [Reading, Reading?];
  const mayBeOneColumn = best.score === 0 || (best === comma && !best.isEven && best.doubt);
  if (
    mayBeOneColumn &&
    expectsNumbers(settings) &&
    sample.lines.some((line) => DECIMAL_COMMA.test(line))
  ) {
    return readWith(';', sample, settings);
  }
  const isNamed =
    settings.columns ?? (comma.rows.length > 0 && namesColumnOf(comma.rows[0], settings));
  if (best.score === 0) return isNamed ? comma : oneColumn(comma);
  return second ? decide(best, second) : best;
}
