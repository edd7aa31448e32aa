import { expect } from 'vitest';

export const tick = () => new Promise((resolve) => setImmediate(resolve));

/**
 * A one-shot iterator that records how it is used.
 * Options: `isAsync`, `failAt` (the read that throws `error`), `failToClose`, `stall()` (awaited
 * before each answer).
 */
export function spy(items, { isAsync = false, failAt = -1, error, failToClose, stall } = {}) {
  const answer = (work) => {
    if (!isAsync) return work();
    return Promise.resolve(stall?.()).then(work);
  };
  const state = { reads: 0, asks: 0, ended: false, failed: false, closes: 0, misuses: [] };
  let isReading = false;
  const source = {
    state,
    [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => source,
    next() {
      state.asks++;
      if (state.ended || state.closes) state.misuses.push('read after its end or close');
      if (isReading) state.misuses.push('read twice at once');
      isReading = true;
      return answer(() => {
        isReading = false;
        state.failed = state.reads === failAt;
        state.ended = state.failed || state.reads >= items.length;
        if (state.failed) throw error;
        return state.ended ? { done: true } : { done: false, value: items[state.reads++] };
      });
    },
    return() {
      if (state.ended) state.misuses.push('closed after its end');
      if (state.closes++) state.misuses.push('closed twice');
      return answer(() => {
        if (failToClose) throw new Error('could not close');
        return { done: true };
      });
    },
  };
  return source;
}

/** Design rule: a source either ended by itself or was closed once, and was left alone after. */
export function expectReleased(...sources) {
  for (const { state } of sources) {
    expect(state.misuses).toEqual([]);
    expect(state.ended || state.closes === 1, 'a source was left open').toBe(true);
  }
}

export async function* asyncOf(items) {
  for (const item of items) yield item;
}
