import type { Problem } from './row.ts';

export const ESCAPE_HINT = "; if a backslash escapes quotes, pass escape: '\\\\'";

const QUOTE_HINT =
  '; double each quote inside a quoted field, or pass quote: false if the file quotes no fields';

/** Says what is wrong with the quotes of a row, and which option would read it. */
export function quoteProblem(
  problem: Exclude<Problem, 'too long'>,
  rowText: string,
  hasEscape: boolean,
): string {
  if (problem === 'swallowed rows') {
    return (
      'a quoted field takes in lines that look like records; pass quote: false if the file quotes ' +
      `no fields, or quote: '"' if it does`
    );
  }
  const cause =
    problem === 'unclosed quote' ? 'a quote is never closed' : 'text follows a closing quote';
  if (/^"[^"]*" "/.test(rowText))
    return `${cause}; if spaces separate the fields, pass delimiter: ' '`;
  return cause + (!hasEscape && rowText.includes('\\"') ? ESCAPE_HINT : QUOTE_HINT);
}
