import { badArgument } from '../../errors/checks.ts';

/** How the fields of a row are set apart. */
export interface Dialect {
  delimiter: string;
  /** One character, or false if no field is quoted. */
  quote: string | false;
  /** Whether the spaces after a delimiter belong to it, as in `a, b`. */
  isSpaced?: boolean | undefined;
}

/** The delimiters that are detected. */
export const DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

export function checkDialect(name: string, delimiter: unknown, quote: unknown): void {
  if (quote !== false && !(typeof quote === 'string' && /^\S$/.test(quote))) {
    throw badArgument(name, 'quote', 'one character, or false', quote);
  }
  if (delimiter === undefined) return;
  const isText = typeof delimiter === 'string' && /^[^\r\n]+$/.test(delimiter);
  if (!isText || (quote !== false && delimiter.includes(quote))) {
    throw badArgument(name, 'delimiter', 'text without a quote or a line end', delimiter);
  }
}
