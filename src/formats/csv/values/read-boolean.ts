import { BadValue } from './bad-value.ts';

// Excel writes its booleans in the language of its menus.
const TRUE = /^(true|t|yes|y|1|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const FALSE = /^(false|f|no|n|0|falsch|faux|falso|onwaar)$/i;

export function readBoolean(text: string): boolean | BadValue {
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : new BadValue('is not true or false, yes or no, 1 or 0');
}
