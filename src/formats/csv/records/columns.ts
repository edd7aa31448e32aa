import { describe } from '../../../errors/checks.ts';
import { nearest } from '../../../errors/nearest.ts';
import type { CsvSettings } from '../options.ts';
import type { CsvType } from '../values/converter.ts';
import { type Header, positionalName } from './header.ts';

/** One key of the records, and the field that it comes from. */
export interface Column {
  key: string;
  position: number;
  type: CsvType | undefined;
}

const MOST_LISTED = 20;

/** Marks a name that several columns have, if case is ignored. */
const SEVERAL = -1;

/** Gives a function that finds a column by its name, or else by its name in another case. */
function finder({ names }: Header): (name: string) => number | undefined {
  const exact = new Map<string, number>();
  const folded = new Map<string, number>();
  names.forEach((name, at) => {
    if (name === null) return;
    const lower = (name || positionalName(at)).toLowerCase();
    exact.set(name, at);
    folded.set(lower, folded.has(lower) ? SEVERAL : at);
  });
  return (name) => exact.get(name) ?? folded.get(name.toLowerCase());
}

function absence(option: string, name: string, header: Header): string {
  const names = header.names.filter((other) => other !== null);
  const listed = names.slice(0, MOST_LISTED).map(describe).join(', ');
  const rest = names.length > MOST_LISTED ? ', …' : '';
  const guess = names.length > 1 ? ` (the nearest is ${describe(nearest(name, names))})` : '';
  return `${option} names ${describe(name)}, but the columns are ${listed}${rest}${guess}`;
}

/** Applies `select` and `types` to a header. A column that either names has its spelling. */
export function chooseColumns(
  header: Header,
  { select, types = {} }: CsvSettings,
  fail: (problem: string) => Error,
): Column[] {
  const find = finder(header);
  const spellings = new Map<number, string>();
  const locate = (option: string, name: string): number => {
    const position = find(name) ?? SEVERAL;
    if (position === SEVERAL) throw fail(absence(option, name, header));
    const other = spellings.get(position) ?? name;
    if (other !== name) throw fail(`${describe(other)} and ${describe(name)} name the same column`);
    spellings.set(position, name);
    return position;
  };
  const typeAt = new Map<number, CsvType>();
  for (const [name, type] of Object.entries(types))
    if (type) typeAt.set(locate('types', name), type);
  const positions =
    select?.map((name) => locate('select', name)) ??
    [...header.names.keys()].filter((at) => header.names[at] !== null);
  return positions.map((position) => ({
    key: spellings.get(position) ?? (header.names[position] as string),
    position,
    type: typeAt.get(position),
  }));
}
