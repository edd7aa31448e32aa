import { checkFits } from '../errors/checks.ts';
import type { Cursor } from './cursor.ts';

/** Refuses a source that is known to have more items than an array can hold. */
export function checkRoom<C extends Cursor<unknown>>(name: string, source: C): C {
  checkFits(name, 'the length of the source', source.remaining?.() ?? 0);
  return source;
}
