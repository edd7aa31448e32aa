import * as library from 'iterloom';
import { spy } from '../support/spy.ts';
import { ITEMS } from './contract.ts';

/** Endless and combinatorial results are read this far. */
const LIMIT = 40;

export const isIterator = (value) => typeof value?.next === 'function';

/**
 * Prepares one call of an operator. `setup` may hold `isAsync`, `chained`, `spyOptions(i)`,
 * `wrapSource(source)`, `wrapItems(items)` and `wrapCallback(callback, { isAwaited, position })`.
 */
export function trial({ name, contract }, setup = {}) {
  const sources = [];
  const handed = [];
  const callbacks = [];
  const callback = (isAwaited) => (fn) => {
    const position = callbacks.push({ isAwaited }) - 1;
    return setup.wrapCallback ? setup.wrapCallback(fn, { isAwaited, position }) : fn;
  };
  const args = contract.args({
    source(items = ITEMS) {
      const options = { isAsync: setup.isAsync, ...setup.spyOptions?.(sources.length) };
      const source = spy(setup.wrapItems?.(items) ?? structuredClone(items), options);
      sources.push(source);
      handed.push(setup.wrapSource ? setup.wrapSource(source) : source);
      return handed.at(-1);
    },
    fn: callback(false),
    awaited: callback(true),
  });
  const use = contract.use ?? ((result) => result);
  return {
    sources,
    callbacks,
    startsWithSource: handed.length > 0 && args[0] === handed[0],
    reads: () => sources.reduce((total, { state }) => total + state.reads, 0),
    call: () =>
      use(setup.chained ? library.seq(args[0])[name](...args.slice(1)) : library[name](...args)),
  };
}

/** Reads up to `limit` items, and closes the iterator only if it has not ended by itself. */
async function readItems(iterator, limit, onItem) {
  const items = [];
  while (items.length < limit) {
    const { done, value } = await iterator.next();
    if (done) return items;
    items.push(isIterator(value) ? await readItems(value, LIMIT, onItem) : onItem(value)[0]);
  }
  await iterator.return();
  return items;
}

/** Runs a call to its end, or to `limit` items of each iterator, and gives plain data. */
async function outcome(kind, call, { limit = LIMIT, onItem = (item) => [item] } = {}) {
  const result = call();
  if (kind === 'lazy') return readItems(result, limit, onItem);
  if (kind === 'value') return result;
  const parts = await result;
  const read = [];
  try {
    for (const part of parts)
      read.push(isIterator(part) ? await readItems(part, limit, onItem) : part);
  } catch (error) {
    await Promise.allSettled(parts.filter(isIterator).map(async (part) => part.return()));
    throw error;
  }
  return read;
}

export async function run(entry, setup, options?) {
  const attempt = trial(entry, setup);
  try {
    return { ...attempt, value: await outcome(entry.contract.kind, attempt.call, options) };
  } catch (error) {
    return { ...attempt, error };
  }
}

/** The result of a run that must succeed. */
export async function resultOf(entry, setup?, options?) {
  const attempt = trial(entry, setup);
  return outcome(entry.contract.kind, attempt.call, options);
}
