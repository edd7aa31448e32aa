// Smoke tests of the entry points that run everywhere. Each gives its result and the one expected.
import {
  decodeCsv,
  decodeJsonArray,
  encodeCsv,
  encodeJsonArray,
} from '../../dist/formats/index.js';
import { Deque, deepEqual, getPath, Heap, OrderedMap } from '../../dist/collections/index.js';
import { memoize, retry, silence } from '../../dist/functions/index.js';
import {
  dateRange,
  merge,
  range,
  seq,
  sleep,
  toArray,
  toReadableStream,
} from '../../dist/index.js';
import { readNetcdf, selectTransect } from '../../dist/transect/index.js';

const along = (dim, values) => ({
  dims: [dim],
  shape: [values.length],
  data: Float64Array.from(values),
  attrs: {},
});

/** A classic NetCDF file with one variable, `x`, of the integers 7 and 8. */
function classicFile() {
  const name = [1, 0x78000000];
  const words = [
    0x43444601,
    0,
    10,
    1,
    ...name,
    2,
    0,
    0,
    11,
    1,
    ...name,
    1,
    0,
    0,
    0,
    4,
    8,
    80,
    7,
    8,
  ];
  const view = new DataView(new ArrayBuffer(words.length * 4));
  words.forEach((word, index) => view.setUint32(index * 4, word));
  return view.buffer;
}

async function netcdf4File() {
  const h5wasm = await import('h5wasm');
  const { FS } = await h5wasm.ready;
  const file = new h5wasm.File('/smoke.nc', 'w');
  file.create_dataset({ name: 'x', data: Int32Array.of(7, 8) });
  file.close();
  return FS.readFile('/smoke.nc');
}

export const PORTABLE = {
  async 'CSV and JSON, encoded and decoded'() {
    const records = [{ name: 'Zoë', note: 'a, "b"' }];
    const gzip = new Blob([...encodeCsv(records)])
      .stream()
      .pipeThrough(new CompressionStream('gzip'));
    const json = encodeJsonArray(decodeCsv(gzip));
    return [await toArray(decodeJsonArray(json)), records];
  },
  'a chain that is long enough to fuse': () => [
    seq(range(2_000_000))
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0)
      .sum(),
    2_999_997_000_000,
  ],

  'disposal closes the source'() {
    const source = range(3)[Symbol.iterator]();
    seq(source)[Symbol.dispose ?? Symbol.for('Symbol.dispose')]();
    return [source.next().done, true];
  },

  'months, where the runtime has Temporal'() {
    const { Temporal } = globalThis;
    if (!Temporal) return [dateRange(new Date(0), new Date(1000), 250).length, 4];
    const [start, stop] = ['2001-01-31', '2001-04-01'].map((day) => Temporal.PlainDate.from(day));
    return [dateRange(start, stop, { months: 1 }).toArray(), [start, '2001-02-28', '2001-03-31']];
  },

  'concurrency and web streams': async () => [
    await seq(toReadableStream(merge([1, 2], [3])))
      .mapConcurrent((n) => sleep(n).then(() => n * 2))
      .sorted(),
    [2, 4, 6],
  ],

  'a time-out cancels a silent stream': async () => {
    let isCancelled = false;
    const silent = new ReadableStream({ cancel: () => void (isCancelled = true) });
    const error = await seq(silent).timeout(5).toArray().catch(String);
    return [
      [error.split(':')[0], isCancelled],
      ['TimeoutError', true],
    ];
  },

  decoding: () => [
    [
      seq([Uint8Array.of(0xff, 0xfe, 0x61, 0, 13, 0, 10, 0, 0x62, 0)])
        .decodeLines()
        .toArray(),
      seq([Uint8Array.of(0x80)])
        .decodeLines({ encoding: 'windows-1252' })
        .toArray(),
    ],
    [['a', 'b'], ['€']],
  ],

  collections: () => [
    [
      new Deque([1, 2, 3], { maxLength: 2 }),
      new Heap([3, 1, 2]),
      new OrderedMap([[[1], 'a']]).get([1]),
      deepEqual(new Set([{ a: 1 }]), new Set([{ a: 1 }])),
      getPath({ a: [5] }, 'a[0]'),
    ],
    [[2, 3], [1, 2, 3], 'a', true, 5],
  ],

  async functions() {
    let calls = 0;
    const flaky = async () => (++calls < 2 ? Promise.reject(new Error('not yet')) : calls);
    const once = memoize(retry(flaky, { delay: 1 }));
    return [
      [await once(), await once(), silence(BigInt, SyntaxError, { default: 0 })('x')],
      [2, 2, 0],
    ];
  },

  transect() {
    const data = {
      variables: { x: along('x', [0, 10]), y: along('x', [0, 0]), T: along('x', [1, 2]) },
      attrs: {},
    };
    return [[...selectTransect(data, [[9, 1]], { coords: ['x', 'y'] }).variables.T.data], [2]];
  },

  'classic NetCDF': async () => [[...(await readNetcdf(classicFile())).variables.x.data], [7, 8]],

  'NetCDF-4': async () => [[...(await readNetcdf(await netcdf4File())).variables.x.data], [7, 8]],
};
