import { isDate } from '../../../values/built-ins.ts';
import { isFormula, looksEscaped } from '../formulas.ts';
import type { WriteSettings } from './options.ts';

/** Gives the text of a value, before any quotes, or undefined if it has none. */
export type Speller = (value: unknown) => string | undefined;

const PLAIN_DECIMAL = /^[-+]?\d*\.\d+(?:e[-+]?\d+)?$/i;

/** Between semicolons, a reader could take this point for a thousands separator. */
const MAY_BE_GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Instances such as a Decimal, a URL or a Temporal date say how they are written. */
function ownText(value: unknown): string | undefined {
  if (typeof value !== 'object' || Array.isArray(value) || ArrayBuffer.isView(value))
    return undefined;
  const { toString } = value as { toString?: (this: unknown) => string };
  const text = typeof toString === 'function' ? toString.call(value) : undefined;
  return text === undefined || /^\[object \w+\]$/.test(text) ? undefined : text;
}

export function speller(settings: WriteSettings): Speller {
  const { delimiter, decimal, database, escapeFormulas, unescapeFormulas } = settings;
  const isMysql = database === 'mysql';
  const mayBeMisread = delimiter === ';' && decimal === undefined;
  const spellNumber = (text: string): string => {
    if (decimal === ',') return text.replace('.', ',');
    return mayBeMisread && MAY_BE_GROUPED.test(text) ? `${text}0` : text;
  };
  const spellText = (text: string): string =>
    escapeFormulas && (isFormula(text) || (unescapeFormulas && looksEscaped(text)))
      ? `'${text}`
      : text;
  return (value) => {
    if (typeof value === 'string') return spellText(value);
    if (typeof value === 'number') return spellNumber(String(value));
    if (value === undefined || value === null) return '';
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'boolean') return String(isMysql ? Number(value) : value);
    if (isDate(value)) {
      if (Number.isNaN(value.getTime())) return undefined;
      // MySQL's DATETIME has no zone, and refuses the letter that stands for UTC.
      return isMysql ? value.toISOString().replace('T', ' ').slice(0, -1) : value.toISOString();
    }
    const text = ownText(value);
    return text && (PLAIN_DECIMAL.test(text) ? spellNumber(text) : spellText(text));
  };
}
