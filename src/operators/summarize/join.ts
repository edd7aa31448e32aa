import { open } from '../../engine/open.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { Source, Value } from '../../engine/types.ts';
import { badArgument } from '../../errors/checks.ts';

/**
 * Joins what `String` makes of each item, `null` and `undefined` included, with a separator that
 * is a comma by default.
 *
 * Memory: the whole text.
 *
 * @tasks join strings with a separator
 *
 * @example
 * ```ts
 * import { join } from 'iterloom';
 *
 * join(new Set([1, 2, 3]), ' < '); // => '1 < 2 < 3'
 * ```
 */
export function join<S extends Source>(source: S, separator?: string): Value<S, string>;
export function join(source: Source, separator: unknown = ','): unknown {
  if (typeof separator !== 'string') throw badArgument('join', 'separator', 'a string', separator);
  const parts: string[] = [];
  return visit(
    open('join', source),
    (item) => void parts.push(String(item)),
    () => parts.join(separator),
  );
}
