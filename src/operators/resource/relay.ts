import { lazy } from '../../engine/iterators.ts';
import { asker, withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { OPEN } from '../../engine/protocol.ts';
import { DONE, WAIT } from '../../engine/signals.ts';
import { isIterator } from '../../engine/sync-sources.ts';
import type { Source } from '../../engine/types.ts';
import { isThenable } from '../../errors/is-thenable.ts';

type Method = 'next' | 'throw';
type Target = Partial<Record<Method | 'return', (value?: unknown) => unknown>>;

/** Stands between a cursor and an iterator, and turns the cursor's next read into a given call. */
class Relay {
  target: Target | undefined;
  call: [Method, unknown] | undefined = undefined;
  /** The `value` of the iterator's last result, once it has ended. */
  returned: unknown = undefined;
  /** What the cursor reads in place of the source. Like that, it is an iterator or an iterable. */
  readonly source: Source;

  constructor(source: object, iterate: symbol) {
    const iterator = { next: () => this.next(), return: () => this.target?.return?.() };
    const begin = (): object => {
      this.target = (source as Partial<Record<symbol, () => Target>>)[iterate]?.() ?? source;
      return iterator;
    };
    this.target = isIterator(source) ? source : undefined;
    this.source = { ...(this.target && iterator), [iterate]: begin } as Source;
  }

  private next(): unknown {
    const [method, value] = this.call ?? ['next', undefined];
    this.call = undefined;
    const result = this.target?.[method]?.(value);
    if (isThenable(result)) result.then(this.note, () => undefined);
    else this.note(result);
    return result;
  }

  private readonly note = (result: unknown): void => {
    const last = result as IteratorResult<unknown, unknown> | undefined;
    if (last?.done) this.returned = last.value;
  };
}

/** Whether values cannot be sent to it. Such sources have their own ways of being read and closed. */
function isDeaf(source: object): boolean {
  // Of the library's own iterators, only a relayed one listens.
  if (OPEN in source) return !Object.hasOwn(source, 'throw');
  return (
    Array.isArray(source) ||
    ['getReader', 'on', 'read'].some((key) => key in source && !isIterator(source))
  );
}

/** A lazy result that hands the source the arguments of `next` and `throw`, one call at a time. */
export function relayed(name: string, source: Source, param?: string): Source {
  const plain = open(name, source, param);
  if (typeof source !== 'object' || isDeaf(source)) return lazy(plain);
  const relay = new Relay(source, plain.isAsync ? Symbol.asyncIterator : Symbol.iterator);
  const cursor = open(name, relay.source);
  const iterator = lazy(cursor);
  const ask = asker(cursor, iterator);
  const send = (method: Method, value: unknown): unknown => {
    let isSent = false;
    return ask(() => {
      if (!isSent) {
        if (method === 'throw' && !relay.target?.throw) throw value;
        relay.call = [method, value];
        isSent = true;
      }
      const item = cursor.pull();
      if (item === WAIT) return item;
      const { call, returned } = relay;
      relay.call = relay.returned = undefined;
      // The call was never made, as the source had ended.
      if (call && method === 'throw') throw value;
      return item === DONE ? { value: returned, done: true } : { value: item, done: false };
    });
  };
  return withMembers(iterator, {
    next: (value?: unknown) => send('next', value),
    throw: (error?: unknown) => send('throw', error),
  }) as Source;
}
