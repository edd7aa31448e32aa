import { immediate } from '../../engine/callbacks.ts';
import { open } from '../../engine/open.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { DefaultOptions, Predicate, Source } from '../../engine/types.ts';
import { checkOptionalFunction, checkOptions, describe } from '../../errors/checks.ts';
import { TooLongError } from '../../errors/error-classes.ts';
import { checkLengthErrors, lengthError, type LengthOptions } from '../../errors/length-errors.ts';
import { orDefault } from './or-default.ts';

/** Options of the functions that pick one item. */
export interface WhereOptions<T, R = never> {
  /** Only items that pass this test count. */
  where?: Predicate<T, R> | undefined;
}

/** `WhereOptions` with a type guard, which narrows the result. */
export interface GuardOptions<T, U extends T> {
  /** Only items that pass this test count. */
  where: (item: T) => item is U;
}

export type Options = WhereOptions<unknown, unknown> & DefaultOptions<unknown> & LengthOptions;

export function pick(
  name: string,
  source: Source,
  options: Options,
  which: 'first' | 'last' | 'sole',
  orElse = (): unknown => orDefault(name, options),
): unknown {
  checkOptions(name, options);
  checkOptionalFunction(name, 'where', options.where);
  if (which === 'sole') checkLengthErrors(name, options);
  const input = open(name, source);
  const where = immediate(name, 'where', options.where, input);
  let hasFound = false;
  let found: unknown;
  const each = (item: unknown): boolean => {
    if (where && !where(item)) return false;
    if (hasFound && which === 'sole') {
      const items = `${describe(found)}, ${describe(item)}`;
      const message = `${name}: expected one item, got ${items} and perhaps more`;
      throw lengthError(options, 'tooLong', message, 2) ?? new TooLongError(message);
    }
    hasFound = true;
    found = item;
    return which === 'first';
  };
  return visit(input, each, () => (hasFound ? found : orElse()));
}
