// Whatever nested `for await` loops guarantee, a pipeline guarantees. Each random pipeline is also
// built of async generators, and the two must use items and clean up in the same order.
import fc from 'fast-check';
import { context, seq } from 'iterloom';
import { expect, test, vi } from 'vitest';
import { tick } from '../support/spy.ts';

async function stall(length) {
  for (let n = 0; n < length; n++) await (length > 2 ? tick() : undefined);
}

/** The resources of one run, which log their use and their clean-up. */
function world() {
  const log = [];
  const open = new Set();
  async function cleanUp(name, { slow, fails }) {
    log.push(`closing ${name}`);
    await stall(slow);
    open.delete(name);
    log.push(`closed ${name}`);
    if (fails) throw new Error(name);
  }
  return {
    log,
    open,
    async *rows(name, spec) {
      open.add(name);
      try {
        for (let n = 0; n < spec.length; n++) {
          await stall(spec.stalls[n % spec.stalls.length]);
          yield `${name}.${n}`;
        }
      } finally {
        await cleanUp(name, spec);
      }
    },
    resource(name, spec) {
      open.add(name);
      return { name, [Symbol.asyncDispose]: () => cleanUp(name, spec) };
    },
    /** An item is named after all that holds it, which must be open from start to end. */
    async use(item, length) {
      const holders = [...open].filter((name) => item.startsWith(name));
      await stall(length);
      if (holders.some((name) => !open.has(name))) log.push(`closed under ${item}`);
      return item;
    },
  };
}

/** The native twin of `context`. */
async function* holding(resource) {
  try {
    yield resource;
  } finally {
    await resource[Symbol.asyncDispose]();
  }
}

async function* mapped(source, fn) {
  for await (const item of source) yield await fn(item);
}

async function* flattened(source, fn) {
  for await (const item of source) for await (const inner of fn(item)) yield inner;
}

async function* taken(source, n) {
  for await (const item of source) {
    yield item;
    if (--n === 0) return;
  }
}

const HOUR = 3_600_000;
const same = (source) => source;

/** For each stage: how it is added to a chain, and to native loops. */
const IN_STEP = {
  map: (w, { slow }) => [
    (s) => s.map((x) => w.use(x, slow)),
    (s) => mapped(s, (x) => w.use(x, slow)),
  ],
  flatMap: (w, spec) => [
    (s) => s.flatMap((x) => w.rows(`${x}/`, spec)),
    (s) => flattened(s, (x) => w.rows(`${x}/`, spec)),
  ],
  context: (w, spec) => [
    (s) => s.flatMap((x) => seq(context(w.resource(`${x}#`, spec))).map(({ name }) => name)),
    (s) => flattened(s, (x) => mapped(holding(w.resource(`${x}#`, spec)), ({ name }) => name)),
  ],
  take: (_, { length }) => [(s) => s.take(length), (s) => taken(s, length)],
  pipe: () => [(s) => s.pipe(mapped, same), same],
  timeout: () => [(s) => s.timeout(HOUR), same],
  withSignal: () => [(s) => s.withSignal(new AbortController().signal), same],
  merge: () => [(s) => s.merge(), same],
  rateLimit: () => [(s) => s.rateLimit(1000, 0), same],
  tee: () => [(s) => s.tee(1, { maxLag: 1 })[0], same],
};

const AHEAD = {
  prefetch: (_, { length }) => [(s) => s.prefetch(length), same],
  mapConcurrent: (w, { length, slow }) => [
    (s) => s.mapConcurrent((x) => w.use(x, slow), { concurrency: length }),
    same,
  ],
  mapSettled: (w, { length, slow }) => [
    (s) => s.mapSettled((x) => w.use(x, slow), { concurrency: length }).map(({ value }) => value),
    same,
  ],
  flatMapConcurrent: (w, { length, slow }) => [
    (s) => s.flatMapConcurrent(async (x) => [await w.use(x, slow)], { concurrency: length }),
    same,
  ],
};

const pause = fc.nat(4);
const spec = fc.record({
  length: fc.integer({ min: 1, max: 3 }),
  stalls: fc.array(pause, { minLength: 1, maxLength: 3 }),
  slow: pause,
  fails: fc.nat(3).map((n) => n === 0),
});
const stagesOf = (...names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), spec), { maxLength: 4 });
const ending = fc.record({
  after: fc.integer({ min: 1, max: 8 }),
  throws: fc.boolean(),
  slow: pause,
});

/** Reads the pipeline (side 0) or its native twin (side 1), and tells what happened. */
async function run(side, root, stages, { after, throws, slow }) {
  const w = world();
  // Reads that take long are the subject of other tests.
  let source = w.rows('root', root);
  if (side === 0) source = seq(source).closeTimeout(Infinity);
  for (const [name, options] of stages) {
    source = { ...IN_STEP, ...AHEAD }[name](w, options)[side](source);
  }
  const items = [];
  let error;
  try {
    for await (const item of source) {
      w.log.push(`using ${item}`);
      if (items.push(await w.use(item, slow)) < after) continue;
      if (throws) throw new Error('reader');
      break;
    }
  } catch (thrown) {
    error = thrown.message;
  }
  return { items, error, log: w.log, open: [...w.open] };
}

test('a pipeline uses items, cleans up and fails exactly as nested loops do', async () => {
  await fc.assert(
    fc.asyncProperty(spec, stagesOf(...Object.keys(IN_STEP)), ending, async (...plan) => {
      expect(await run(0, ...plan)).toEqual(await run(1, ...plan));
    }),
    { numRuns: 400 },
  );
});

test('one that reads ahead gives the same items and error, and keeps the order of clean-ups', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  // A generator that reaches its end cannot be held back, so the root is endless.
  const endless = spec.map((root) => ({ ...root, length: Infinity }));
  const stages = stagesOf(
    'map',
    'context',
    'take',
    'timeout',
    'withSignal',
    'merge',
    ...Object.keys(AHEAD),
  );
  await fc.assert(
    fc.asyncProperty(endless, stages, ending, async (root, chosen, end) => {
      // Reading ahead opens more resources, so only the root's failure is common to both.
      const plan = [root, chosen.map(([name, one]) => [name, { ...one, fails: false }]), end];
      const { log, ...actual } = await run(0, ...plan);
      const { items, error, open } = await run(1, ...plan);
      expect(actual).toEqual({ items, error, open });
      for (const [at, entry] of log.entries()) {
        const name = entry.match(/^closing (.*)/)?.[1];
        const late = log.slice(at + 1).filter((next) => next.split(' ').at(-1).startsWith(name));
        if (name) expect(late).toEqual([`closed ${name}`]);
      }
    }),
    { numRuns: 400 },
  );
  expect(warn).not.toHaveBeenCalled();
});
