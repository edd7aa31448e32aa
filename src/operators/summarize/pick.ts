import { open } from '../../engine/open.ts';
import { DONE, type Signal } from '../../engine/signals.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import { judged } from '../../engine/steps/verdicts.ts';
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

export class PickTerminal implements Terminal<unknown, unknown> {
  private found: unknown = undefined;
  private hasFound = false;
  private readonly stopsAtFirst: boolean;

  /** `refuse` throws for a second item, where there must be none. */
  constructor(
    private readonly where: ((item: unknown) => unknown) | undefined,
    which: Which,
    private readonly orElse: () => unknown,
    private readonly refuse?: (first: unknown, second: unknown) => never,
  ) {
    this.stopsAtFirst = which === 'first';
  }

  step(item: unknown): Signal | void {
    const { where } = this;
    if (where && !where(item)) return;
    if (this.hasFound) this.refuse?.(this.found, item);
    this.hasFound = true;
    this.found = item;
    if (this.stopsAtFirst) return DONE;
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
    input,
    new PickTerminal(where, which, orElse, which === 'sole' ? refuse : undefined),
  );
}
