// Runs one vector in every mode that applies to it. Plain JavaScript without imports, so that
// other runtimes and browsers can load it too.

/** The callbacks that vectors refer to by name. */
const CALLBACKS = {
  isEven: (n) => n % 2 === 0,
  isSmall: (n) => n < 3,
  isZero: (n) => n === 0,
  mod3: (n) => n % 3,
  double: (n) => 2 * n,
  inc: (n) => n + 1,
  neg: (n) => -n,
  twice: (n) => [n, n],
  halfIfEven: (n) => (n % 2 ? undefined : n / 2),
  pairKey: (n) => [n % 2, n % 3],
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  gt: (a, b) => a > b,
  sum: (items) => items.reduce((total, n) => total + n, 0),
  rising: (a, b, ...more) => more.length === 0 && a < b,
};

/** Each makes a source of some items. `open` counts the iterators not yet ended or closed. */
const SOURCES = {
  array: (items) => items,
  iterator: (items, tally) => tracked(items, tally, Symbol.iterator, (result) => result),
  async: (items, tally) => tracked(items, tally, Symbol.asyncIterator, async (result) => result),
};

function tracked(items, tally, key, deliver) {
  const inner = items.values();
  let isOver = false;
  const step = (take) => () => {
    if (isOver) tally.misuses++;
    const result = take();
    if (result.done && !isOver) tally.open--;
    isOver ||= result.done;
    return deliver(result);
  };
  const source = {
    next: step(() => inner.next()),
    return: step(() => ({ done: true })),
    [key]: () => source,
  };
  tally.open++;
  return source;
}

/** Parses a vector's arguments: `null` is `undefined`, and `$` keys mark what JSON lacks. */
function revive(data, makeSource) {
  if (Array.isArray(data)) return data.map((part) => revive(part, makeSource));
  if (typeof data !== 'object' || data === null) return data ?? undefined;
  if (data.$source) return makeSource(revive(data.$source));
  if (data.$fn) return CALLBACKS[data.$fn];
  if (data.$bigint) return BigInt(data.$bigint);
  return Object.fromEntries(Object.keys(data).map((key) => [key, revive(data[key], makeSource)]));
}

/** Whether a result, read as far as needed, is what a vector expects. */
async function matches(actual, expected, { approx, limit = Infinity }) {
  if (expected === null) return actual === undefined;
  if (typeof expected === 'number' && approx) {
    return Math.abs(actual - expected) <= 1e-9 * Math.max(1, Math.abs(expected));
  }
  if (typeof expected !== 'object') return actual === expected;
  if (expected.$bigint) return actual === BigInt(expected.$bigint);
  if (expected.$map)
    return actual instanceof Map && matches([...actual], expected.$map, { approx });
  if (expected.$set) {
    return (
      actual instanceof Set &&
      matches(
        [...actual].sort((a, b) => a - b),
        expected.$set,
        {},
      )
    );
  }
  if (!Array.isArray(expected)) {
    const sorted = (object) =>
      Object.keys(object)
        .sort()
        .map((key) => [key, object[key]]);
    return matches(sorted(actual), sorted(expected), { approx });
  }
  let count = 0;
  for await (const item of actual) {
    if (count === expected.length || !(await matches(item, expected[count], { approx })))
      return false;
    if (++count === limit) break;
  }
  return count === expected.length;
}

async function faultIn(library, vector, kind, isChained) {
  const tally = { open: 0, misuses: 0 };
  const args = revive(vector.args, (items) => SOURCES[kind](items, tally));
  try {
    const owner = isChained ? library.seq(args.shift()) : library;
    const pending = owner[vector.fn](...args);
    if (pending instanceof Promise && kind !== 'async') return 'gave a promise';
    const result = await pending;
    if (vector.throws) {
      if (result?.next) for await (const item of result) void item;
      return `did not throw ${vector.throws}`;
    }
    if (!(await matches(result, vector.expect, vector))) return 'gave another result';
  } catch (error) {
    if (error.name !== vector.throws) return `threw ${error}`;
    // A bad argument is refused before the function owns its source.
    if (error instanceof RangeError) return undefined;
  }
  return tally.open + tally.misuses > 0 ? 'leaked or misused a source' : undefined;
}

/** What is wrong with the library's answers to a vector: nothing, if the array is empty. */
export async function faultsOf(library, vector) {
  const faults = [];
  const hasSources = vector.args.some((arg) => arg?.$source);
  for (const kind of hasSources ? Object.keys(SOURCES) : ['array']) {
    for (const isChained of vector.args[0]?.$source ? [false, true] : [false]) {
      const fault = await faultIn(library, vector, kind, isChained);
      if (fault)
        faults.push(`${kind}${isChained ? ' chain' : ''} ${fault}: ${JSON.stringify(vector)}`);
    }
  }
  return faults;
}

export const parseVectors = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
