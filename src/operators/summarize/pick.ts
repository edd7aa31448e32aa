import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { finish, StepTerminal } from '../../engine/shapes/terminal.ts';
import { judged } from '../../engine/shapes/verdicts.ts';
import type { Signal } from '../../engine/signals.ts';
import type { DefaultOptions, Source, Verdict } from '../../engine/types.ts';
import { checkOptionalFunction, checkOptions, describe } from '../../errors/checks.ts';
import { TooLongError } from '../../errors/error-classes.ts';
import { checkLengthErrors, lengthError, type LengthOptions } from '../../errors/length-errors.ts';
import { orDefault } from './or-default.ts';

/** Options of the functions that pick one item. */
export interface WhereOptions<T, R = never, S = Iterable<T>> {
  /** Only items that pass this test count. */
  where?: ((item: T) => Verdict<S, R>) | undefined;
}

/** `WhereOptions` with a type guard, which narrows the result. */
export interface GuardOptions<T, U extends T> {
  /** Only items that pass this test count. */
  where: (item: T) => item is U;
}

export type Options = WhereOptions<unknown, unknown> & DefaultOptions<unknown> & LengthOptions;

type Which = 'first' | 'last' | 'sole';

export class PickTerminal extends StepTerminal<unknown, unknown> {
  private found: unknown = undefined;
  private hasFound = false;
  private readonly stopsAtFirst: boolean;

  /** `refuse` throws for a second item, where there must be none. */
  constructor(
    source: Cursor<unknown>,
    private readonly where: ((item: unknown) => unknown) | undefined,
    which: Which,
    private readonly orElse: () => unknown,
    private readonly refuse?: (first: unknown, second: unknown) => never,
  ) {
    super(source);
    this.stopsAtFirst = which === 'first';
  }

  protected step(item: unknown): Signal | void {
    const { where } = this;
    if (where && !where(item)) return;
    if (this.hasFound) this.refuse?.(this.found, item);
    this.hasFound = true;
    this.found = item;
    if (this.stopsAtFirst) return this.stop();
  }

  result(): unknown {
    return this.hasFound ? this.found : this.orElse();
  }
}

export function pick(
  name: string,
  source: Source,
  options: Options,
  which: Which,
  orElse = (): unknown => orDefault(name, options),
): unknown {
  checkOptions(name, options);
  checkOptionalFunction(name, 'where', options.where);
  if (which === 'sole') checkLengthErrors(name, options);
  const items = open(name, source);
  const [input, where] = options.where ? judged(name, 'where', options.where, items) : [items];
  const refuse = (first: unknown, second: unknown): never => {
    const message = `${name}: expected one item, got ${describe(first)}, ${describe(second)} and perhaps more`;
    throw lengthError(options, 'tooLong', message, 2) ?? new TooLongError(message);
  };
  return finish(
    new PickTerminal(input, where, which, orElse, which === 'sole' ? refuse : undefined),
  );
}
