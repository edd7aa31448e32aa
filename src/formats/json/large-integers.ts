// `JSON.parse` rounds integers past 2^53, and in Node 20 a reviver cannot see their digits.

/** As many as 2^53 has. */
const DIGITS = 16;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** A quick look that most lines fail. A run of 16 digits cannot hide between every 16th character. */
function mayHaveLarge(json: string): boolean {
  for (let at = DIGITS - 1; at < json.length; at += DIGITS) {
    if (!isDigit(json.charCodeAt(at))) continue;
    let start = at;
    while (start > 0 && isDigit(json.charCodeAt(start - 1))) start--;
    while (at < json.length && isDigit(json.charCodeAt(at))) at++;
    if (at - start >= DIGITS && json[start - 1] !== '.' && json[start - 1] !== '"') return true;
  }
  return false;
}

/** Calls `change` on each integer of valid JSON that is past 2^53, and puts its result in place. */
function replaceLarge(json: string, change: (digits: string) => string): string {
  let isInString = false;
  return json.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') isInString = !isInString;
    const isLarge =
      !isInString && /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token));
    return isLarge ? change(token) : token;
  });
}

/** The first integer of valid JSON that a number would not give back. */
export function firstRounded(json: string): string | undefined {
  if (!mayHaveLarge(json)) return undefined;
  let found: string | undefined;
  replaceLarge(json, (digits) => {
    if (String(Number(digits)) !== digits) found ??= digits;
    return digits;
  });
  return found;
}

/** The JSON with each integer past 2^53 in quotes. */
export const quoteLarge = (json: string): string =>
  mayHaveLarge(json) ? replaceLarge(json, (digits) => `"${digits}"`) : json;
