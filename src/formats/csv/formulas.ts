// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.

/** Spreadsheets skip white space and NULs first, and East Asian ones take full-width signs too. */
const FORMULA = /^(?:[\t\r]|[\s\0]*[-+=@－＋＝＠])/;

/** A signed number or amount, or the lone sign that people write for "none". */
const HARMLESS =
  /^ *[-+](?:(?:\p{Sc} ?)?[.,]?\d[\d.,]*(?:['’\p{Zs}]\d[\d.,]*)*(?:[eE][-+]?\d+)?(?:\p{Zs}?[%\p{Sc}]|\p{Zs}[A-Z]{3})?)? *$/u;

/** A spreadsheet may split at any of these delimiters, whichever the file has. */
const INNER_FORMULA = /[,;\t|](?:[^\S\t]|\0)*[-+=@－＋＝＠]/;

export const isFormula = (text: string): boolean => FORMULA.test(text) && !HARMLESS.test(text);

/** Whether the text, if it is not quoted, may be split into a cell that starts with a formula. */
export const hidesFormula = (text: string): boolean => INNER_FORMULA.test(text);

/** Whether one or more apostrophes stand before a formula. */
export const looksEscaped = (text: string): boolean =>
  text.startsWith("'") && isFormula(text.replace(/^'+/, ''));

/** Removes the apostrophe that the writer puts before a formula. */
export const unescapeFormula = (text: string): string =>
  looksEscaped(text) ? text.slice(1) : text;
