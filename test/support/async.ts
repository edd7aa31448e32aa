import { spy } from './spy.ts';

export const END = { done: true, value: undefined };

export const never = () => new Promise(() => undefined);

/** A promise with its `resolve` and `reject`. */
export function gate() {
  const controls = {};
  const promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  return Object.assign(promise, controls);
}

/** A spied source that gives `items`, and then a read that never settles. */
export function stalling(items = []) {
  const stall = () => {
    const { asks, closes } = source.state;
    return asks > items.length && closes === 0 ? never() : undefined;
  };
  const source = spy(items, { isAsync: true, stall });
  return source;
}

/** An endless source that never lets the event loop turn. */
export async function* busy(item = 0) {
  for (;;) yield item;
}

/** Reads to the end or to an error, and gives the items with that error. */
export async function drain(source) {
  const items = [];
  try {
    for await (const item of source) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}
