// What a server relies on, for every operator: whole clean-ups, its own async context, aborts that
// land, stacks that name the caller, and fake timers that work.
import { borrow, channel, seq, withSignal } from 'iterloom';
import { AsyncLocalStorage } from 'node:async_hooks';
import { opendirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate } from '../support/async.ts';
import { expectReleased, tick } from '../support/spy.ts';
import { contracts } from './table.ts';
import { isIterator, resultOf, run, trial } from './trial.ts';

const storage = new AsyncLocalStorage();
const error = () => new Error('injected');
const partsOf = (result) => [result].flat().filter(isIterator);

afterEach(() => vi.useRealTimers());

describe.each(contracts.filter((entry) => trial(entry).sources.length > 0))('$name', (entry) => {
  const { kind, eager } = entry.contract;

  test('awaits each clean-up in full, however long after the read it ends', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    let cleaning = 0;
    const wrapSource = (source) => {
      const close = source.return;
      source.return = async () => {
        cleaning++;
        await tick();
        vi.advanceTimersByTime(5000);
        await tick();
        cleaning--;
        return close();
      };
      return source;
    };
    // Its reads answer before the clean-up lets the time pass.
    const spyOptions = () => ({ failToClose: true, stall: () => Promise.resolve().then().then() });
    const result = await run(entry, { isAsync: true, wrapSource, spyOptions }, { limit: 1 });
    const wasClosed = result.sources.some(({ state }) => state.closes > 0);
    expect([cleaning, result.error?.message]).toEqual([
      0,
      wasClosed ? 'could not close' : undefined,
    ]);
    expectReleased(...result.sources);
  });

  test('calls back and closes in its reader’s context, whoever sends the items', async () => {
    const seen = new Set();
    const note = () => void seen.add(storage.getStore());
    const wrapSource = (source) => {
      const items = channel({ capacity: 0 });
      const send = () => seq(source).forEach(async (item) => (await tick(), items.send(item)));
      storage.run('sender', () => send().then(items.close, items.fail));
      const watched = seq(items).sideEffect(note, { after: note });
      return Symbol.dispose in source
        ? Object.assign(watched, { [Symbol.dispose]: note })
        : watched;
    };
    const wrapCallback =
      (fn) =>
      (...args) => (note(), fn(...args));
    await storage.run('reader', () => resultOf(entry, { isAsync: true, wrapSource, wrapCallback }));
    expect([...seen].filter((store) => store !== 'reader')).toEqual([]);
  });

  test('shows the awaiting function in the stack of an error', async () => {
    const thrown = error();
    thrown.stack = 'Error: injected';
    const spyOptions = () => ({ failAt: 0, error: thrown, stall: tick });
    const { call, sources } = trial(entry, { isAsync: true, spyOptions });
    async function handleRequest() {
      const result = await call();
      if (kind !== 'value')
        for await (const item of partsOf(result)[0]) if ((void item, sources[0].state.asks)) break;
    }
    const caught = await handleRequest().catch((reason) => reason);
    if (caught) expect(caught.stack).toContain('handleRequest');
    await Promise.allSettled(sources.map((source) => source.return()));
  });

  test('gives the same result under fake timers', async () => {
    const expected = await resultOf(entry, { isAsync: true });
    vi.useFakeTimers({
      toFake: ['setTimeout', 'setImmediate', 'queueMicrotask', 'performance', 'Date'],
    });
    expect(await resultOf(entry, { isAsync: true })).toEqual(expected);
  });

  if (kind !== 'lazy' || eager) return;

  test('hands an error through yield*, and closes', async () => {
    for (const isAsync of [false, true]) {
      const { call, sources } = trial(entry, { isAsync });
      const result = call();
      const outer =
        Symbol.iterator in result
          ? (function* () {
              yield* result;
            })()
          : (async function* () {
              yield* result;
            })();
      const { value } = await outer.next();
      if (isIterator(value)) await value.return();
      const thrown = error();
      await expect(async () => outer.throw(thrown)).rejects.toBe(thrown);
      expectReleased(...sources);
    }
  });

  test('lets an abort land while its sources are silent', async () => {
    const asked = gate();
    const stall = (i) => (sources[i].state.closes ? undefined : (asked.resolve(), silence));
    const spyOptions = (i) => ({ stall: () => stall(i) });
    const silence = gate();
    const controller = new AbortController();
    const { call, sources } = trial(entry, { isAsync: true, spyOptions });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'queueMicrotask'] });
    const outcome = seq(withSignal(call(), controller.signal))
      .take(40)
      .consume()
      .catch((e) => e);
    await asked;
    controller.abort();
    await tick();
    vi.advanceTimersByTime(entry.name === 'closeTimeout' ? 3_600_000 : 50);
    await tick();
    silence.resolve();
    expect(await Promise.race([outcome, 'still waiting'])).toBe(controller.signal.reason);
    expectReleased(...sources);
  });

  test('lets a timer fire while it reads sync sources that never end', async () => {
    const controller = new AbortController();
    let readsLeft = 200_000_000;
    const wrapSource = (source) => {
      const first = source.next();
      const next = () => (readsLeft-- > 0 ? first : { done: true });
      return Object.assign(source, { next });
    };
    const items = seq(trial(entry, { wrapSource }).call()).toAsync();
    const timer = setTimeout(() => controller.abort());
    // Some operators end early, and some refuse such input.
    await Promise.allSettled([items.withSignal(controller.signal).consume()]);
    clearTimeout(timer);
    expect(readsLeft).toBeGreaterThan(0);
  });

  test('closes streams and handles that it has not read, and leaves borrowed ones', async () => {
    const opened = [];
    const kinds = [
      () => [new PassThrough(), (stream) => stream.destroyed],
      () => [
        opendirSync('.'),
        (dir) =>
          (async () => dir.read())().then(
            () => false,
            () => true,
          ),
      ],
    ];
    for (const open of kinds) {
      const wrapSource = () => opened[opened.push(open()) - 1][0];
      if (entry.name !== 'withIter') await trial(entry, { wrapSource }).call().return();
    }
    for (const [source, isClosed] of opened) expect(await isClosed(source)).toBe(true);
    const lent = channel();
    await trial(entry, { wrapSource: () => borrow(lent) })
      .call()
      .return();
    expect(lent.closed).toBe(false);
  });

  test('hears a source that does not wait from the call on', async () => {
    const readers = [];
    const wrapSource = () => {
      const reader = createInterface({ input: new PassThrough() });
      return (readers.push(reader), Object.assign(reader, { [Symbol.dispose]: reader.close }));
    };
    const result = trial(entry, { wrapSource }).call();
    const listening = () => readers.map((reader) => reader.listenerCount('line'));
    expect(listening()).toEqual(readers.map(() => 1));
    await result.return();
    expect(listening()).toEqual(readers.map(() => 0));
  });
});
