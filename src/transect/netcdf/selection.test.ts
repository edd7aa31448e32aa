import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataset, valuesOf, variable } from '../../../test/support/datasets.ts';
import { classicFile, netcdf4File } from '../../../test/support/netcdf.ts';
import { range } from '../../index.ts';
import { readNetcdf } from '../index.ts';
import { readBoxes } from './read-boxes.ts';

const SIZES = { time: 4, level: 3, x: 5 };
const numbered = (storage) =>
  dataset({
    T: {
      ...variable(
        SIZES,
        Int16Array.from({ length: 60 }, (_, i) => i),
      ),
      storage,
    },
    time: variable({ time: 4 }, [10, 11, 12, 13]),
  });
const offsetsOf = (lists, shape) =>
  lists.reduce(
    (starts, list, axis) => starts.flatMap((at) => list.map((i) => at * shape[axis] + i)),
    [0],
  );

/** A selection, and the indices that it stands for. */
function selections(size) {
  const all = [...Array(size).keys()];
  const index = fc.integer({ min: -size, max: size - 1 });
  const end = fc.option(fc.integer({ min: -9, max: 9 }), { nil: undefined });
  return fc.oneof(
    fc.constant([undefined, all]),
    index.map((i) => [i, [all.at(i)]]),
    fc.array(index, { maxLength: 4 }).map((list) => [list, list.map((i) => all.at(i))]),
    fc
      .record({ start: end, stop: end, step: fc.integer({ min: 1, max: 3 }) })
      .map((span) => [
        span,
        all.slice(span.start, span.stop).filter((_, i) => i % span.step === 0),
      ]),
  );
}

describe.for([
  ['classic', () => classicFile(numbered())],
  ['classic with records', () => classicFile(numbered(), { record: 'time' })],
  ['NetCDF-4', () => netcdf4File(numbered())],
  ['compressed NetCDF-4', () => netcdf4File(numbered({ chunks: [3, 2, 2], compression: 'gzip' }))],
])('%s', ([, write]) => {
  test('any selection equals picking from the whole', async () => {
    const bytes = await write();
    const dims = Object.keys(SIZES);
    await fc.assert(
      fc.asyncProperty(fc.tuple(...Object.values(SIZES).map(selections)), async (chosen) => {
        const select = Object.fromEntries(chosen.map(([selection], i) => [dims[i], selection]));
        const { T, time } = (await readNetcdf(bytes, { select })).variables;
        const lists = chosen.map(([, list]) => list);
        const isKept = (_, i) => typeof chosen[i][0] !== 'number';
        expect([T.dims, T.shape]).toEqual([
          dims.filter(isKept),
          lists.filter(isKept).map((list) => list.length),
        ]);
        expect([...T.data]).toEqual(offsetsOf(lists, Object.values(SIZES)));
        expect([...time.data]).toEqual(lists[0].map((i) => 10 + i));
      }),
      { numRuns: 30 },
    );
  });

  test('maxBytes counts only what is selected', async () => {
    const options = { select: { time: 0, level: 1, x: range(1, 3) }, maxBytes: 12 };
    expect(valuesOf(await readNetcdf(await write(), options), 'T')).toEqual([6, 7]);
  });
});

test('boxes of any size give the same result, and rising indices touch no chunk twice', async () => {
  const axis = fc.record({
    written: fc.integer({ min: 0, max: 6 }),
    chunk: fc.integer({ min: 1, max: 4 }),
    list: fc.oneof(fc.subarray([0, 1, 2, 3, 4, 5]), fc.array(fc.nat(5), { maxLength: 4 })),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(axis, { maxLength: 3 }),
      fc.integer({ min: 1, max: 99 }),
      async (axes, tileBytes) => {
        const [shape, chunks, lists] = ['written', 'chunk', 'list'].map((key) =>
          axes.map((a) => a[key]),
        );
        const sixes = shape.map(() => 6);
        const touched = [];
        const readBox = async (start, count) => {
          const box = start.map((first, i) => [...range(first, first + count[i])]);
          touched.push(
            ...new Set(
              offsetsOf(
                box.map((list, i) => list.map((n) => Math.floor(n / chunks[i]))),
                sixes,
              ),
            ),
          );
          return Uint8Array.from(offsetsOf(box, sixes));
        };
        const written = new Set(
          offsetsOf(
            shape.map((size) => [...range(size)]),
            sixes,
          ),
        );
        const expected = offsetsOf(lists, sixes).map((offset) =>
          written.has(offset) ? offset : 255,
        );
        const result = new Uint8Array(expected.length).fill(255);
        await readBoxes({ shape, chunks, itemBytes: 1, tileBytes, readBox }, lists, result);
        expect([...result]).toEqual(expected);
        if (lists.every((list) => list.every((n, i) => i === 0 || n > list[i - 1]))) {
          expect(new Set(touched).size).toBe(touched.length);
        }
      },
    ),
    { numRuns: 300 },
  );
});

test.for([
  [
    { depth: 0 },
    RangeError,
    'no dimension "depth" to select from; the file has "time", "level", "x"',
  ],
  [{ time: 4 }, RangeError, 'select.time must be an index below 4'],
  [{ time: [0, -5] }, RangeError, 'got -5'],
  [{ time: 0.5 }, RangeError, 'must be an integer'],
  [{ time: '0' }, TypeError, 'an index, a list of them or'],
  [{ time: new Date(0) }, TypeError, 'an index, a list of them or'],
  [{ time: { start: 0, end: 2 } }, TypeError, 'got "end"'],
  [{ time: { step: 0 } }, RangeError, 'select.time.step'],
  [new Map([['time', 0]]), TypeError, 'select must be an object'],
])('refuses %j', async ([select, Kind, message]) => {
  const reading = readNetcdf(classicFile(numbered()), { select });
  await expect(reading).rejects.toThrow(Kind);
  await expect(reading).rejects.toThrow(message);
});
