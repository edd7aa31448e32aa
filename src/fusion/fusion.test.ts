import fc from 'fast-check';
import { filter, map, seq, setFusion, sum } from 'iterloom';
import { expect, test } from 'vitest';
import { canGenerate, fusionSwitch } from '../../test/support/fusion.ts';
import { spy } from '../../test/support/spy.ts';
import { cache, clearCache, MAX_NODES } from './cache.ts';
import { blueprints } from './blueprints.ts';
import { canFuse } from './code-for.ts';
import { argumentsSeen } from './callback-text.ts';

const fuseAfter = fusionSwitch();

function loops(entry = cache.root) {
  const after = [entry.next ?? [], ...(entry.others?.values() ?? [])].flat();
  return [entry.code ?? [], ...after.map((next) => loops(next))].flat();
}

const numbers = (length) => Array.from({ length }, (_, i) => (i * 7) % 101);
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
  tee: (s) => s.tee()[0],
};

const TERMINALS = {
  toArray: (s) => s.toArray(),
  spread: (s) => [...s],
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
  length: size,
  stages: fc.array(fc.tuple(nameIn(STAGES), size), { maxLength: 5 }),
  terminal: fc.tuple(nameIn(TERMINALS), size),
  readFirst: fc.nat(3),
  throwAt: fc.option(size, { freq: 2 }),
  sourceFailsAt: fc.option(size, { freq: 2 }),
  fuseAfter: fc.oneof(fc.nat(40), size),
  shares: fc.boolean(),
  closeAt: fc.option(size, { freq: 2 }),
  reenterAt: fc.option(size, { freq: 2 }),
});

/** Everything that a program could notice about one run. */
function observe(pipeline, isFused) {
  fuseAfter(isFused && pipeline.fuseAfter, pipeline.shares);
  const log = [];
  const spies = [];
  const chains = [];
  let calls = 0;
  // A callback may read or close the chains before its own stage. Those after it are in mid-pull.
  const world = (upstream = [...chains]) => ({
    get calls() {
      return calls;
    },
    see(...args) {
      log.push(`${args} after ${spies[0]?.state.reads}`);
      const call = calls++;
      if (call === pipeline.throwAt) throw new Error('callback');
      if (call === pipeline.reenterAt) log.push(upstream[call % upstream.length].next());
      if (call === pipeline.closeAt) upstream[call % upstream.length].return();
      return args[0];
    },
    spy(items) {
      spies.push(spy(items, { failAt: pipeline.sourceFailsAt ?? -1, error: new Error('source') }));
      return spies.at(-1);
    },
  });
  try {
    chains.push(seq(SOURCES[pipeline.source](numbers(pipeline.length), world())));
    for (const [name, k] of pipeline.stages) chains.push(STAGES[name](chains.at(-1), world(), k));
    for (let i = 0; i < pipeline.readFirst; i++) log.push(chains.at(-1).next());
    log.push(TERMINALS[pipeline.terminal[0]](chains.at(-1), world(), pipeline.terminal[1]));
  } catch (error) {
    log.push(String(error));
  }
  return { log, after: chains.map((chain) => chain.next()), spies: spies.map((s) => s.state) };
}

test('a fused pipeline cannot be told from an unfused one', () => {
  clearCache();
  fc.assert(
    fc.property(pipelines, (pipeline) => {
      expect(JSON.stringify(observe(pipeline, true), show)).toBe(
        JSON.stringify(observe(pipeline, false), show),
      );
    }),
    { numRuns: Number(process.env.RUNS ?? 1500) },
  );
  expect(cache.size).toBeLessThan(MAX_NODES + 500);
  expect(loops().length > 0).toBe(canGenerate);
  setFusion(true);
  expect(canFuse()).toBe(canGenerate);
});

const show = (_, value) => (typeof value === 'bigint' ? `${value}n` : value);

const MANY = 30_000;
const pages = async function* (length) {
  for (let page = 0; page < length; page += 100) yield numbers(100);
};

test.each([
  ['an array', () => seq(numbers(MANY)).ilen(), true],
  [
    'an iterator that yields little',
    () =>
      seq(numbers(MANY).values())
        .filter((n) => n < 0)
        .ilen(),
    true,
  ],
  [
    'a few items that flatten to many',
    () =>
      seq([1, 2])
        .flatMap(() => numbers(MANY))
        .ilen(),
    true,
  ],
  ['plain functions', () => sum(map(numbers(MANY), (n) => n + 1)), true],
  ['a loop over an iterator', () => [...filter(numbers(MANY).values(), (n) => n > 9)], true],
  ['async pages', () => seq(pages(MANY)).flatten().sum(), true],
  ['many runs of a middling length', () => numbers(40).map(() => sum(numbers(1000))), true],
  ['one such run', () => sum(numbers(1000)), false],
  ['a short array', () => seq(numbers(10)).ilen(), false],
  ['the start of a long array', () => seq(numbers(MANY)).take(3).ilen(), false],
])('whether it fuses %s', async (_, run, isFused) => {
  clearCache();
  await run();
  expect(loops().length).toBe(isFused && canGenerate ? 1 : 0);
});

test('the switch keeps code from being generated', () => {
  clearCache();
  setFusion(false);
  expect(seq(numbers(MANY)).ilen()).toBe(MANY);
  expect(loops()).toEqual([]);
});

test.runIf(canGenerate)('no callback text or value becomes code', () => {
  clearCache();
  const secret = (n) => `${n} #source a@ $& secret`;
  expect(seq(numbers(MANY)).map(secret).intersperse('secret').take(29_987).ilen()).toBe(29_987);
  expect(loops()).toHaveLength(1);
  expect(loops().join()).not.toMatch(/secret|29987/);
});

test("a user's value is not looked into", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(seq(numbers(MANY)).intersperse(proxy).padded({ length: 7e4, fill: proxy }).ilen()).toBe(
    7e4,
  );
});

test('every cursor that has a blueprint has its pull in it', () => {
  const lacking = blueprints().filter(
    ([prototype, , members]) => Object.hasOwn(prototype, 'pull') && !JSON.parse(members)[2].pull,
  );
  expect(blueprints().length).toBeGreaterThan(50);
  expect(lacking.map(([owner]) => owner.constructor.name)).toEqual([]);
});

test('an array that changes during the loop is read as it then is', () => {
  fuseAfter(100);
  const items = numbers(1000);
  const seen = seq(items).map((n, i) => (i === 500 ? (items.length = 600) : n));
  expect(seen.ilen()).toBe(600);
});

test.each([0, 1, 2, 3, 4, 5])('a callback reads its own async source at item %i', async (at) => {
  fuseAfter(3);
  const items = seq(pages(100)).flatten();
  const rest = items.map((n) => n);
  let taken;
  const count = await rest.map((n, i) => i === at && void (taken = rest.next())).ilen();
  expect([count, await taken]).toEqual([99, { value: numbers(100)[at + 1], done: false }]);
});

test('closing the chain from a callback ends the loop', () => {
  fuseAfter(100);
  const chain = seq(numbers(1000));
  let calls = 0;
  chain.forEach(() => ++calls === 700 && chain.return());
  expect(calls).toBe(700);
});

test.each([
  [() => 1, 0],
  [(x) => x, 1],
  [([a, b]) => a + b, 1],
  [({ a, b: c }) => a + c, 1],
  [
    function double(x) {
      return x * 2;
    },
    1,
  ],
  [(x, i) => x + i, 2],
  [([a], [b]) => a + b, 2],
  [(total, { n }, i) => total + n + i, 3],
  [(x, i = 0) => x + i, Infinity],
  [([a, [b]], i) => a + b + i, Infinity],
  [(...args) => args, Infinity],
  [
    function () {
      return arguments.length;
    },
    Infinity,
  ],
  [((x, i) => x + i).bind(null), Infinity],
  [new Proxy((x) => x, {}), Infinity],
  [parseInt, Infinity],
])('argumentsSeen(%s) is %s', (fn, expected) => {
  expect(argumentsSeen(fn)).toBe(expected);
});
