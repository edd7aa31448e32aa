import { isValueKind, kindOf } from '../values/cell-kinds.ts';

/**
 * Whether each line of a row with a quoted line end would be a whole record, if its quotes were
 * ordinary characters. Prose has a space after its commas, and no value where the first line has one.
 */
export function looksLikeRecords(rowText: string, delimiter: string, width: number): boolean {
  const [first, ...rest] = rowText.split(/\r\n?|\n/).map((line) => line.split(delimiter));
  if (width < 2 || first.length !== width || rest.length === 0) return false;
  const kinds = first.map(kindOf);
  const isRecord = (cells: string[]): boolean =>
    cells.length === width &&
    cells.every((cell, at) => {
      const isProse = delimiter !== '\t' && cell.startsWith(' ') && !first[at].startsWith(' ');
      return (
        !isProse && !(isValueKind(kinds[at]) && kindOf(cell) === 'text' && !cell.includes('"'))
      );
    });
  return rest.every(isRecord);
}
