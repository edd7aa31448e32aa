// Tells a row of names from a record, by comparing each cell with the column below it.

import { commonKind, isValueKind } from '../values/cell-kinds.ts';
import type { SampleRow } from './sample-rows.ts';

/** More rows below a header, or more columns, would hardly change what they show. */
const ROWS_COMPARED = 40;
const COLUMNS_COMPARED = 200;

/** Words that often name a column and are seldom a value. */
const COMMON_NAME =
  /^(?:.*[ _])?(?:id|name|date|datum|time|year|month|type|title|description|category|code|label|key|value|amount|price|count|score|age|city|country|region|state|e-?mail|status|text|notes?)$/i;

export const isCommonName = (cell: string): boolean => cell.length < 40 && COMMON_NAME.test(cell);

const isYear = (cell: string): boolean => /^(?:1[6-9]|2[01])\d\d$/.test(cell);

/** Whether no cell of the row is a value. Years name columns often enough. */
export const hasOnlyNames = ({ cells, kinds }: SampleRow): boolean =>
  cells.length > 0 && kinds.every((kind, at) => !isValueKind(kind) || isYear(cells[at]));

/** What the rows below say about a row. Each list holds indexes of columns. */
export interface Evidence {
  /** The cell is of another kind than the values below it, as `price` is above numbers. */
  unlike: number[];
  /** The cell is a value of the same kind as those below it. */
  alike: number[];
  /** The cell is text that appears again below it. */
  recurring: number[];
  /** The cell is text above text, and yet looks like a name, by its word or its letter case. */
  nameLike: number[];
}

const startsInLowerCase = (cell: string): boolean => /^\p{Ll}/u.test(cell);

/** The rows to compare with the first. Files that were joined repeat their header, which is none. */
function bodyOf([head, ...rest]: readonly SampleRow[]): SampleRow[] {
  return rest
    .slice(0, ROWS_COMPARED)
    .filter((row) => row.text !== head.text && row.cells.length > 0);
}

/** Compares the first of `rows` with the rest. */
export function evidenceFor(rows: readonly SampleRow[]): Evidence {
  const [head] = rows;
  const body = bodyOf(rows);
  const evidence: Evidence = { unlike: [], alike: [], recurring: [], nameLike: [] };
  head.cells.slice(0, COLUMNS_COMPARED).forEach((cell, at) => {
    const own = head.kinds[at];
    if (own === 'missing') return;
    const kind = commonKind(body.map((row) => row.kinds[at]));
    const below = body.map((row) => row.cells[at]).filter(Boolean);
    if (isValueKind(kind)) evidence[own === kind ? 'alike' : 'unlike'].push(at);
    else if (own !== 'text') return;
    else if (below.includes(cell)) evidence.recurring.push(at);
    else if (isCommonName(cell)) evidence.nameLike.push(at);
    else if (
      startsInLowerCase(cell) &&
      below.length > 0 &&
      below.every((text) => /^\p{Lu}/u.test(text))
    ) {
      evidence.nameLike.push(at);
    }
  });
  return evidence;
}

/** Whether anything speaks for the first of `rows` as their header, and little against it. */
export function standsOut(rows: readonly SampleRow[]): boolean {
  const { unlike, nameLike, recurring } = evidenceFor(rows);
  return hasOnlyNames(rows[0]) && unlike.length * 2 + nameLike.length > recurring.length;
}

/** A number that orders values of one kind, if they are written from the largest unit down. */
const magnitude = (cell = ''): number =>
  /^-?[\d.]+$/.test(cell) ? Number(cell) : Number(cell.replace(/\D/g, '') || NaN);

const steps = (cells: readonly string[]): number[] =>
  cells.slice(1).map((cell, at) => magnitude(cell) - magnitude(cells[at]));

const rises = (cells: readonly string[]): boolean => steps(cells).every((step) => step > 0);

const hasEvenSteps = (cells: readonly string[]): boolean =>
  steps(cells).every((step, _, [first]) => step !== 0 && Math.abs(step - first) < 1e-9);

const arePositions = (cells: readonly string[]): boolean =>
  /^[01]$/.test(cells[0]) && cells.every((cell, at) => cell === String(Number(cells[0]) + at));

/** Whether the values in these columns of the first row follow a pattern that those below do not. */
function areLabels(rows: readonly SampleRow[], columns: readonly number[]): boolean {
  const pick = ({ cells }: SampleRow): string[] => columns.map((at) => cells[at] ?? '');
  const labels = pick(rows[0]);
  const body = bodyOf(rows).map(pick);
  if (new Set(labels).size < labels.length) return false;
  const isPeculiar = (pattern: (cells: readonly string[]) => boolean): boolean =>
    pattern(labels) && body.filter(pattern).length * 2 <= body.length;
  const areWholeAboveFractions =
    labels.every((cell) => /^\d+$/.test(cell)) &&
    body.flat().every((cell) => /\d[.,]\d/.test(cell));
  if (isPeculiar((cells) => cells.every(isYear))) return true;
  // A lone 1 above 2 and 3 is the first of a list, but pandas names a lone column 0.
  if (labels.length === 1) return labels[0] === '0' && areWholeAboveFractions;
  return (
    arePositions(labels) ||
    (labels.length >= 3 && isPeculiar(hasEvenSteps)) ||
    (labels.length >= 4 && isPeculiar(rises)) ||
    (areWholeAboveFractions && rises(labels))
  );
}

const isFullyQuoted = ({ text, cells }: SampleRow): boolean =>
  text.startsWith('"') && text.endsWith('"') && text.split('"').length > cells.length * 2;

/** Whether the first of `rows` is a record like the others, so that there is no header. */
export function isRecord(rows: readonly SampleRow[]): boolean {
  const [head, next] = rows as (SampleRow | undefined)[];
  if (!head) return false;
  if (!next) {
    const values = [...head.kinds.keys()].filter((at) => isValueKind(head.kinds[at]));
    const hasName = head.cells.some(isCommonName) || isFullyQuoted(head);
    return values.length > 0 && !hasName && !areLabels(rows, values);
  }
  const { unlike, alike, recurring, nameLike } = evidenceFor(rows);
  if (alike.length === 0) {
    const isAllText = unlike.length + nameLike.length === 0;
    return isAllText && recurring.length >= Math.max(head.extent / 2, 3);
  }
  const names = unlike.length + nameLike.filter((at) => isCommonName(head.cells[at])).length * 2;
  // A matrix leaves the corner above the names of its rows empty.
  const hasEmptyCorner = head.cells[0] === '' && bodyOf(rows).every(({ cells }) => cells[0]);
  const isQuotedAsNames = isFullyQuoted(head) && !isFullyQuoted(next);
  if (hasEmptyCorner || isQuotedAsNames || areLabels(rows, alike)) return false;
  const hasName = names > 0 && recurring.length === 0 && isCommonName(head.cells[0]);
  return !hasName && alike.length + recurring.length > names;
}
