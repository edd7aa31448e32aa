import { describe } from '../../errors/checks.ts';
import { isDate } from '../../values/built-ins.ts';
import { isDescending } from '../../values/compare-values.ts';

function showPart(part: unknown): string {
  const value = isDescending(part) ? part.key : part;
  return describe(isDate(value) ? value.toJSON() : value);
}

/** A key for an error message, in enough detail to find its row. */
export function showKey(key: unknown): string {
  return Array.isArray(key) ? `[${key.slice(0, 8).map(showPart).join(', ')}]` : showPart(key);
}
