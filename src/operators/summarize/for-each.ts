import { open } from '../../engine/open.ts';
import { isSignal } from '../../engine/signals.ts';
import type { AwaitedCallback, Stepped, Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, SyncSource, Value } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { strictChecks } from '../../errors/strict-checks.ts';

class ForEachTerminal<T> implements Terminal<T, void> {
  private index = 0;

  constructor(readonly callback: AwaitedCallback<[T, number]>) {}

  step(item: T): Stepped<void> {
    const { callback } = this;
    const result = callback(item, this.index);
    if (isSignal(result)) return result;
    this.index++;
  }

  result(): void {}
}

/**
 * What a callback returns that is awaited on async sources only. The lint rule no-misused-promises
 * reads this. The last branch keeps it from seeing a promise while `S` is not yet known.
 */
export type Completion<S> = [S] extends [SyncSource]
  ? void
  : [S] extends [Source]
    ? PromiseLike<unknown>
    : unknown;

/**
 * Calls `fn` with each item. On an async source, a promise from `fn` is awaited before the next.
 * On a sync source it is not: pass the source through `toAsync` first.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { forEach } from 'iterloom';
 *
 * const log: string[] = [];
 * forEach('ab', (letter, index) => log.push(`${index}: ${letter}`));
 * log; // => ['0: a', '1: b']
 * ```
 */
export function forEach<S extends Source>(
  source: S,
  fn: ((item: Item<S>, index: number) => void) | ((item: Item<S>, index: number) => Completion<S>),
): Value<S, void> {
  checkFunction('forEach', 'fn', fn);
  const input = open('forEach', source);
  const each = strictChecks && !input.isAsync ? strictChecks.forEach(fn) : fn;
  return finish(input, new ForEachTerminal(each));
}
