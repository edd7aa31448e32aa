/** A number as accountants write it, taken apart. */
export interface Amount {
  /** The digits and their marks, with a minus first if the amount is negative. */
  number: string;
  currency: string | undefined;
}

const CURRENCY =
  /^[A-Z]{0,3}\p{Sc}|\p{Sc}$|^[A-Z]{3}(?![A-Z])|(?<![A-Z])[A-Z]{3}$|^(?:kr|Fr)\.?|(?:kr\.?|zł|Kč|Ft)$/u;

let knownCodes: Set<string> | undefined;

/** Three capitals may as well be a unit or part of an ID, so they must be a code of ISO 4217. */
function isCurrency(sign: string): boolean {
  knownCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return !/^[A-Z]{3}$/.test(sign) || knownCodes.has(sign);
}

/** Takes a currency, parentheses or a trailing minus off a number, in whichever order they stand. */
export function splitAmount(text: string): Amount {
  let rest = text;
  let sign: string | undefined;
  let currency: string | undefined;
  for (let before; before !== rest; rest = rest.trim()) {
    before = rest;
    const signed = sign === undefined ? /^\((.*)\)$|^([-+])|-$/s.exec(rest) : null;
    const found = currency === undefined ? CURRENCY.exec(rest)?.[0] : undefined;
    if (signed) {
      sign = signed[0] === '+' ? '+' : '-';
      rest = signed.at(1) ?? (signed.at(2) ? rest.slice(1) : rest.slice(0, -1));
    } else if (found !== undefined && isCurrency(found)) {
      currency = found;
      rest = rest.replace(CURRENCY, '');
    }
  }
  return { number: (sign ?? '') + rest, currency };
}
