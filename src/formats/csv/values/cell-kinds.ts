/** What a cell appears to hold. A column of one kind other than text shows where the header is. */
export type CellKind = 'missing' | 'number' | 'date' | 'time' | 'boolean' | 'address' | 'text';

/** No value of any kind but text is longer, which also bounds the work of the patterns. */
const LONGEST_VALUE = 200;

const PATTERNS: [CellKind, RegExp][] = [
  ['missing', /^(?:|[-?.]|--|#?n\/?a|nan|null|none|\\n)$/i],
  ['date', /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d))(?:$|(?:T|,? +)\d)/],
  ['date', /^(?:\d\d?[- ]?[a-z]{3,9}[- ,]*\d{2,4}|[a-z]{3,9}\.? \d\d?,? \d{4})(?:$|,? \d\d?:)/i],
  ['date', /^(?:\d{4}-[01]\d|\d{8}T\d{4,6}Z?)$/],
  ['time', /^\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?$/i],
  [
    'number',
    /^[-+−(]?(?:[A-Z]{0,2}\p{Sc} ?|[A-Z]{3} )?[-+]?[.,]?\d+(?:[.,'’\s]\d+)*\.?(?:[eE][-+]?\d+)?(?:\s?[%\p{Sc}]|\s[A-Z]{3})?[-)]?$/u,
  ],
  ['boolean', /^(?:true|false)$/i],
  [
    'address',
    /^(?:[^\s@]+@[^\s@.]+\.[^\s@]+|https?:\/\/\S+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i,
  ],
];

export function kindOf(cell: string): CellKind {
  if (cell.length > LONGEST_VALUE) return 'text';
  return PATTERNS.find(([, pattern]) => pattern.test(cell))?.[0] ?? 'text';
}

/** Whether the kind is one that records have and that names of columns seldom have. */
export const isValueKind = (kind: CellKind | undefined): boolean =>
  kind !== undefined && kind !== 'text' && kind !== 'missing';

/** The kind that four in five of the cells have, apart from missing ones. Otherwise it is text. */
export function commonKind(kinds: readonly (CellKind | undefined)[]): CellKind {
  const present = kinds.filter((kind) => kind !== undefined && kind !== 'missing');
  if (present.length === 0) return 'missing';
  const isCommon = (kind: CellKind): boolean =>
    present.filter((other) => other === kind).length >= present.length * 0.8;
  return [...new Set(present)].find(isCommon) ?? 'text';
}

/** Whether the cell has four words or a colon, as "Station: Oslo" has and a name seldom does. */
export const isSentence = (cell = ''): boolean => /: |\S+ \S+ \S+ \S/.test(cell.slice(0, 100));
