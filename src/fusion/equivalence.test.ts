import fc from 'fast-check';
import { seq, setFusion } from 'iterloom';
import { expect, test } from 'vitest';
import { canGenerate, fusionSwitch, loops, numbers } from '../../test/support/fusion.ts';
import { spy } from '../../test/support/spy.ts';
import { cache, clearCache, MAX_ENTRIES } from './cache.ts';
import { canFuse } from './code-for.ts';

const fuseAfter = fusionSwitch();

const total = (parts) => parts.reduce((a, b) => a + b, 0);

const SOURCES = {
  array: (items) => items,
  typed: (items) => Int32Array.from(items),
  set: (items) => new Set(items.map((n, i) => n + i * 101)),
  mapKeys: (items) => new Map(items.entries()).keys(),
  spy: (items, world) => world.spy(items),
};

// `w.see` logs a callback's arguments, and is where faults and re-entrant reads happen.
const STAGES = {
  map: (s, w) => s.map((n) => w.see(n) + 1),
  mapIndexed: (s, w) => s.map((n, i) => w.see(n, i) + i),
  mapArguments: (s, w) =>
    s.map(function () {
      // eslint-disable-next-line prefer-rest-params
      return w.see(...arguments);
    }),
  filter: (s, w, k) => s.filter((n) => w.see(n) % 5 !== k % 5),
  filterIndexed: (s, w) => s.filter((...args) => w.see(...args) % 3 && args[1] % 7),
  filterMap: (s, w) => s.filterMap((n) => (w.see(n) % 4 ? n * 2 : null)),
  flatMap: (s, w) => s.flatMap((n, i) => [n, i].slice(w.see(n, i) % 3)),
  flatMapSpy: (s, w) => s.flatMap((n) => (n % 9 ? [n] : w.spy([n, n + 1]))),
  take: (s, w, k) => s.take(k),
  drop: (s, w, k) => s.drop(k >> 1),
  takeWhile: (s, w, k) => s.takeWhile((n) => (w.see(n), w.calls < k * 3)),
  dropWhile: (s, w, k) => s.dropWhile((n) => (w.see(n), w.calls < k)),
  enumerate: (s) => s.enumerate({ start: 3, step: 2 }).map(total),
  accumulate: (s, w) => s.accumulate((a, b) => (w.see(a, b) + b) % 1000),
  accumulateFrom: (s, w) => s.accumulate((a, b) => (w.see(a, b) + b) % 1000, { initial: 5 }),
  unique: (s, w) => s.unique({ key: (n) => [w.see(n) % 500, w.calls % 9] }),
  chunked: (s, w, k) => s.chunked((k % 4) + 1, { strict: k % 7 === 0 }).map(total),
  window: (s, w, k) => s.slidingWindow((k % 4) + 1, { allowShorter: true }).map(total),
  pairwise: (s) => s.pairwise().map(total),
  zip: (s, w, k) => s.zip(numbers(k), w.spy(numbers(500))).map(total),
  zipSelf: (s) => s.zip(s).map(total),
  zipChain: (s, w) => s.zip(seq(numbers(900)).filter((n) => w.see(n) % 2)).map(total),
  zipLongest: (s, w, k) => s.zipLongest(w.spy(numbers(k)), { fill: 1 }).map(total),
  zipThree: (s, w, k) => s.zipLongest(numbers(k), numbers(9), { fill: 1 }).map(total),
  chain: (s, w, k) =>
    s.chain(
      seq(w.spy(numbers(k)))
        .chunked(3)
        .map(total),
    ),
  roundRobin: (s, w) => s.roundRobin(seq(numbers(90)).filter((n) => w.see(n) % 2)),
  splitAt: (s, w) => s.splitAt((n) => w.see(n) % 5 === 0, { keepSeparator: true }).map(total),
  runs: (s, w) => s.groupAdjacent({ key: (n) => w.see(n) >> 4 }).map(([key]) => key),
  slice: (s, w, k) => s.slice(k % 9, -3, 2),
  suppress: (s) => s.iterSuppress(Error),
  runningMean: (s, w, k) => s.runningMean({ window: (k % 5) + 1 }).map(Math.floor),
  borrow: (s, w, k) => s.borrow().take(k),
  prepend: (s) => s.prepend(7),
  append: (s) => s.append(7),
  tee: (s) => s.tee()[0],
  chainThree: (s, w, k) => s.chain(numbers(k), [], numbers(50)),
  interleave: (s, w, k) => s.interleave(numbers(k)),
  inTurns: (s, w, k) => s.roundRobin(numbers(k), numbers(30)),
  zipArrays: (s, w, k) => s.zipLongest(numbers(k), { fill: 1 }).map(total),
  padded: (s, w, k) => s.padded({ length: k + 1, fill: 2 }),
  repeatEach: (s, w, k) => s.take(200).repeatEach((k % 3) * 5),
  reversed: (s) => s.reversed(),
  stride: (s, w, k) => s.slice(k % 9, k * 2, (k % 3) + 1),
  stagger: (s) => s.stagger({ fill: 0 }).map(total),
  gather: (s, w) =>
    s.gather(() => ({
      step: (n, emit) => [n, n + 1].slice(w.see(n) % 3).forEach((one) => emit(one)),
      finish: (emit) => emit(5),
    })),
};

const TERMINALS = {
  toArray: (s) => s.toArray(),
  spread: (s) => [...s],
  loop(s, w, k) {
    for (const n of s) if (w.see(n) === k) break;
  },
  reduceBlind: (s, w) => s.reduce((a, b) => w.see(a) + b, 0),
  sumByPair: (s, w) => [...s.sumBy((n) => [w.see(n) % 3, n % 2], Number)],
  minmax: (s, w) => s.minmax({ key: (n) => w.see(n) % 17 }),
  reduce: (s, w) => s.reduce((a, b, i) => w.see(a, b, i) + b),
  reduceFrom: (s, w) => s.reduce((a, b, i) => w.see(a, b, i) + b, 0.5),
  reduceToText: (s) => s.reduce((a, b, i) => (i === 300 ? String(a) : a + b), 0),
  forEach: (s, w) => s.forEach(w.see),
  sum: (s) => s.map((n) => n / 10).sum(),
  sumBigints: (s) => s.map(BigInt).sum(),
  sumMixed: (s, w, k) => s.map((n, i) => (i === k ? 1n : n)).sum(),
  ilen: (s) => s.ilen(),
  isEmpty: (s) => s.isEmpty(),
  min: (s, w) => s.min({ key: (n) => w.see(n) % 17 }),
  max: (s, w, k) => s.map((n, i) => (i === k ? NaN : n)).max(),
  maxCompared: (s, w) => s.max({ compare: (a, b) => b - w.see(a, b) }),
  some: (s, w, k) => s.some((n, i) => (w.see(n), i === k)),
  every: (s, w, k) => s.every((n, i) => (w.see(n), i !== k)),
  find: (s, w, k) => s.find((n, i) => (w.see(n), i === k)),
  findIndex: (s, w, k) => s.findIndex((n, i) => (w.see(n), i >= k && n % 2)),
  groupBy: (s, w) => [...s.groupBy((n) => w.see(n) % 5, { value: w.see })],
  countBy: (s, w) => [...s.countBy((n) => [w.see(n) % 5])],
};

const nameIn = (table) => fc.constantFrom(...Object.keys(table));
const size = fc.integer({ min: 0, max: 70 }).map((n) => n * 11);
const pipelines = fc.record({
  source: nameIn(SOURCES),
  length: fc.oneof(fc.nat(12), size),
  stages: fc.array(fc.tuple(nameIn(STAGES), size), { maxLength: 5 }),
  terminal: fc.tuple(nameIn(TERMINALS), size),
  readFirst: fc.nat(3),
  throwAt: fc.option(size, { freq: 2 }),
  sourceFailsAt: fc.option(size, { freq: 2 }),
  fuseAfter: fc.oneof(fc.nat(40), size),
  target: fc.nat(5),
  closeAt: fc.option(fc.oneof(fc.nat(12), fc.nat(60), size), { freq: 2 }),
  reenterAt: fc.option(fc.oneof(fc.nat(12), fc.nat(60), size), { freq: 4 }),
});

function nextOrError(chain) {
  try {
    return chain.next();
  } catch (error) {
    return String(error);
  }
}

/** Sets up one run, with a `log` of everything that a program could notice. */
function setUp(pipeline, isFused) {
  fuseAfter(isFused && pipeline.fuseAfter);
  const log = [];
  const spies = [];
  const chains = [];
  let calls = 0;
  // A callback may read or close any of the chains, even those that are in the middle of a pull.
  const target = () => chains[pipeline.target % chains.length];
  const world = () => ({
    get calls() {
      return calls;
    },
    see(...args) {
      log.push(`${args} after ${spies[0]?.state.reads}`);
      const call = calls++;
      if (call === pipeline.throwAt) throw new Error('callback');
      if (call === pipeline.reenterAt) log.push(target().next());
      if (call === pipeline.closeAt) target().return();
      return args[0];
    },
    spy(items) {
      spies.push(spy(items, { failAt: pipeline.sourceFailsAt ?? -1, error: new Error('source') }));
      return spies.at(-1);
    },
  });
  const build = (source) => {
    chains.push(source);
    for (const [name, k] of pipeline.stages) chains.push(STAGES[name](chains.at(-1), world(), k));
    return chains.at(-1);
  };
  return { log, spies, chains, world, build };
}

function observe(pipeline, isFused, before = (chain) => chain) {
  const { log, spies, chains, world, build } = setUp(pipeline, isFused);
  const [terminal, k] = pipeline.terminal;
  try {
    const chain = build(seq(SOURCES[pipeline.source](numbers(pipeline.length), world())));
    for (let i = 0; i < pipeline.readFirst; i++) log.push(chain.next());
    log.push(TERMINALS[terminal](before(chain), world(), k));
  } catch (error) {
    log.push(String(error));
  }
  return { log, after: chains.map(nextOrError), spies: spies.map((s) => s.state) };
}

async function observePages(pipeline, isFused) {
  const { log, spies, world, build } = setUp(
    { ...pipeline, reenterAt: null, closeAt: null },
    isFused,
  );
  const [terminal, k] = pipeline.terminal;
  async function* pages() {
    try {
      for (let at = 0; at < pipeline.length; at += 50) yield numbers(at % 150);
    } finally {
      log.push('closed');
    }
  }
  try {
    const chain = build(seq(pages()).flatten());
    if (!isSyncOnly(terminal)) log.push(await TERMINALS[terminal](chain, world(), k));
    else for await (const n of chain) if (log.push(n) === k) break;
  } catch (error) {
    log.push(String(error));
  }
  return { log, spies: spies.map((s) => s.state) };
}

const isSyncOnly = (terminal) => /^(spread|loop)$|By/.test(terminal);

/** A terminal pushes only through the steps right before it, so a stage of another kind makes it pull. */
function observePulled(pipeline) {
  return observe(pipeline, false, (chain) => chain.iterSuppress(NeverThrown));
}

class NeverThrown extends Error {}

test('a pipeline does the same whether it is pulled, pushed or fused', () => {
  clearCache();
  fc.assert(
    fc.property(pipelines, (pipeline) => {
      const pushed = JSON.stringify(observe(pipeline, false), show);
      expect(JSON.stringify(observe(pipeline, true), show)).toBe(pushed);
      expect(JSON.stringify(observePulled(pipeline), show)).toBe(pushed);
    }),
    { numRuns: Number(process.env.RUNS ?? 1500) },
  );
  expect(cache.size).toBeLessThan(MAX_ENTRIES + 500);
  expect(loops().length > 0).toBe(canGenerate);
  setFusion(true);
  expect(canFuse()).toBe(canGenerate);
});

const show = (_, value) => (typeof value === 'bigint' ? `${value}n` : value);

test('nor can one that reads async pages', async () => {
  await fc.assert(
    fc.asyncProperty(pipelines, async (pipeline) => {
      expect(JSON.stringify(await observePages(pipeline, true), show)).toBe(
        JSON.stringify(await observePages(pipeline, false), show),
      );
    }),
    { numRuns: Math.ceil(Number(process.env.RUNS ?? 1500) / 3) },
  );
  setFusion(true);
  expect(canFuse()).toBe(canGenerate);
});
