import fc from 'fast-check';
import { append, beforeAndAfter, borrow, peekable, prepend, spy, tee } from 'iterloom';
import { expect, test } from 'vitest';
import { OPEN } from '../protocol.ts';
import { ArrayCursor } from '../sync-sources.ts';

const tick = () => new Promise((resolve) => setImmediate(resolve));

/** Counts up to `length`, then ends or throws, and logs what is done to it. */
function numbers({ isAsync, length, fails = false, failsToClose = false }, log = []) {
  let n = 0;
  const next = () => {
    if (n < length) return { value: n++, done: false };
    if (fails) throw new Error('read');
    return { value: undefined, done: true };
  };
  const close = () => {
    log.push(`closed after ${n}`);
    if (failsToClose) throw new Error('close');
    return { value: undefined, done: true };
  };
  const iterator = isAsync
    ? { next: async () => next(), return: async () => close() }
    : { next, return: close };
  return { [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => iterator };
}

/** Each gives the handles that it makes, with the rest last. */
const wrappers = {
  append: (rest, n) => [append(rest, -n)],
  beforeAndAfter: (rest, n) =>
    beforeAndAfter(rest, (item) => {
      if (item === 17 && n % 5 === 0) throw new Error('test');
      return (item + n) % 3 === 0;
    }),
  borrow: (rest) => [borrow(rest)],
  peekable: (rest) => [peekable(rest)],
  prepend: (rest, n) => [prepend(rest, -n)],
  spy: async (rest) => [(await spy(rest, 2))[1]],
  tee: (rest) => tee(rest),
};

/** Plays the moves with shortcuts, or with every wrapper reading through the one that it wraps. */
async function run(isPlain, source, moves) {
  const log = [];
  const handles = [peekable(numbers(source, log))];
  let rest = handles[0];
  const wrap = async (name, one, n) => {
    const made = await wrappers[name](one, n);
    if (isPlain) hideLayer(made.at(-1));
    if (isPlain && name === 'tee') hideLayer(made[0]);
    handles.push(...made);
    return made.at(-1);
  };
  for (let n = 0; n < 10; n++) rest = await wrap(n % 2 ? 'peekable' : source.base, rest, n);
  for (const [n, [move, name, back]] of moves.entries()) {
    const one = handles.at(-1 - (back % handles.length));
    try {
      if (move === 'wrap') rest = await wrap(name, rest, n);
      else if (move === 'branch') await wrap(name, one, n);
      else if (move === 'read') log.push(await rest.next());
      else if (move === 'look') log.push(await one.peekSlice?.(0, 2));
      else log.push(await one[move]?.(1000 + n));
    } catch (error) {
      log.push(error.message);
    }
  }
  for (const method of ['next', 'next', 'return']) {
    for (const one of handles.toReversed()) {
      try {
        log.push(await one[method]());
      } catch (error) {
        log.push(error.message);
      }
    }
  }
  return log;
}

/** A wrapper that seems to read a plain source keeps the pile too low for a shortcut. */
function hideLayer(iterator) {
  iterator[OPEN]().intake = () => new ArrayCursor([]);
}

test.each([false, true])(
  'any mix acts like plainly nested wrappers (async: %s)',
  async (isAsync) => {
    const weights = {
      wrap: 24,
      read: 12,
      next: 14,
      branch: 4,
      look: 4,
      prepend: 3,
      append: 3,
      return: 2,
    };
    const move = fc.tuple(
      fc.oneof(
        ...Object.entries(weights).map(([name, weight]) => ({
          arbitrary: fc.constant(name),
          weight,
        })),
      ),
      fc.constantFrom(...Object.keys(wrappers)),
      fc.oneof(fc.nat(3), fc.nat(20)),
    );
    const source = fc.record({
      isAsync: fc.constant(isAsync),
      base: fc.constantFrom('tee', 'borrow', 'beforeAndAfter'),
      length: fc.nat(40),
      fails: fc.boolean(),
      failsToClose: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(
        source,
        fc.array(move, { maxLength: 90, size: 'max' }),
        async (from, moves) => {
          expect(await run(false, from, moves)).toEqual(await run(true, from, moves));
        },
      ),
      { numRuns: 150, seed: 18 },
    );
  },
  60_000,
);

test.each([false, true])(
  'a deep mix is read, fails and closes (async: %s)',
  async (isAsync) => {
    const rounds = 3000;
    const log = [];
    let rest = peekable(numbers({ isAsync, length: rounds, fails: true }, log));
    const siblings = [];
    for (let n = 0; n < rounds; n++) {
      [siblings[n], rest] = tee(append(borrow(rest), 'tail'));
      [, rest] = beforeAndAfter(prepend(rest, 'head'), (item) => item === 'head');
      [, rest] = await spy(rest);
      if ((await rest.next()).value !== n) expect.unreachable(`round ${n}`);
    }
    await expect(async () => await rest.next()).rejects.toThrow('read');
    expect((await siblings[100].next()).value).toBe(100);

    rest = peekable(numbers({ isAsync, length: Infinity }, log));
    for (let n = 0; n < 3 * rounds; n++) {
      const [head, after] = beforeAndAfter(append(rest, 'tail'), (item) => item === n);
      await head.return();
      const [sibling, branch] = tee(after);
      await sibling.return();
      rest = branch;
    }
    expect((await rest.next()).value).toBe(3 * rounds);
    await rest.return();
    expect(log).toEqual([`closed after ${3 * rounds + 1}`]);
  },
  60_000,
);

test('a waiting read sees a change to a wrapper that it skipped', async () => {
  const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => undefined) }) };
  const handles = [peekable(silent)];
  for (let n = 0; n < 30; n++) handles.push((n % 2 ? peekable : borrow)(handles[n]));
  const first = handles[30].next();
  await tick();
  handles[20].prepend('late');
  expect((await first).value).toBe('late');
  const second = handles[30].next();
  await tick();
  await handles[21].return();
  expect((await second).done).toBe(true);
});
