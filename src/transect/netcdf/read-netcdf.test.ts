import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { closeTo, dataset, valuesOf, variable } from '../../../test/support/datasets.ts';
import {
  classicFile,
  fixture,
  hdf5File,
  netcdf4File,
  writeNetcdf4,
} from '../../../test/support/netcdf.ts';
import { NetcdfError, readNetcdf } from '../index.ts';

const SAMPLE = dataset(
  {
    x: variable({ x: 3 }, Float32Array.of(0.5, 1.5, 2.5), { units: '°C' }),
    höhe: variable({}, Int32Array.of(-7)),
    bytes: variable({ time: 2, x: 3 }, Int8Array.of(-1, 2, 3, 4, 5, -128)),
    shorts: variable({ time: 2, x: 3 }, Int16Array.of(1, 2, 3, -4, 5, 6)),
    time: variable({ time: 2 }, [1e100, -0]),
  },
  { title: 'Grüße', version: 2 },
);

async function refusal(bytes, options) {
  const error = await readNetcdf(bytes, options).catch((error) => error);
  expect(error).toBeInstanceOf(NetcdfError);
  return error.message;
}

describe.for([
  ['classic', (data) => classicFile(data)],
  ['classic with records', (data) => classicFile(data, { record: 'time' })],
  ['64-bit offset', (data) => classicFile(data, { version: 2, record: 'time' })],
  ['64-bit data', (data) => classicFile(data, { version: 5, record: 'time' })],
  ['NetCDF-4', netcdf4File],
])('%s', ([, write]) => {
  const decoded = async (data, attrs) =>
    (await readNetcdf(await write(dataset({ v: variable({ time: data.length }, data, attrs) }))))
      .variables.v;

  test('reads what was written, from any view of the bytes, and leaves them alone', async () => {
    const bytes = await write(SAMPLE);
    const view = Buffer.concat([Buffer.alloc(3), bytes, Buffer.alloc(2)]).subarray(3, -2);
    expect(await readNetcdf(view)).toEqual(SAMPLE);
    expect(view.equals(bytes)).toBe(true);
    expect(await readNetcdf(new Uint8Array(bytes).buffer)).toEqual(SAMPLE);
    expect(await readNetcdf(await write(dataset({})))).toEqual(dataset({}));
  });

  test('marks missing values before unpacking, and drops the attributes that it applied', async () => {
    const attrs = { _FillValue: Int16Array.of(-1), missing_value: Int16Array.of(7, 8) };
    const packed = { ...attrs, scale_factor: 0.5, add_offset: 10, units: 'K' };
    expect(await decoded(Int16Array.of(-1, 7, 8, -6, 2), packed)).toEqual(
      variable({ time: 5 }, [NaN, NaN, NaN, 7, 11], { units: 'K' }),
    );
  });

  test.for([
    [Float32Array.of(1e20, 1), { missing_value: Float64Array.of(1e20) }, Float32Array.of(NaN, 1)],
    [Float32Array.of(-999, 1), { missing_value: '-999.f' }, Float32Array.of(NaN, 1)],
    [Float32Array.of(9.969209968386869e36, 1), {}, Float32Array.of(NaN, 1)],
    [
      Int32Array.of(2 ** 31 - 1, 0),
      { _FillValue: Int32Array.of(0) },
      Float64Array.of(2 ** 31 - 1, NaN),
    ],
    [
      Int8Array.of(-1, -2),
      { _Unsigned: 'true', _FillValue: Int8Array.of(-1) },
      Float64Array.of(NaN, 254),
    ],
    [Int16Array.of(-1), { _Unsigned: 'true' }, Uint16Array.of(65_535)],
    [Int32Array.of(-1), { _Unsigned: 'true' }, Uint32Array.of(2 ** 32 - 1)],
    [Int8Array.of(1), { add_offset: 0.25 }, Float64Array.of(1.25)],
    [Float32Array.of(0.1, 0.2), { valid_max: 0.1 }, Float32Array.of(0.1, NaN)],
    [Int16Array.of(-1, 5), { valid_min: Int16Array.of(0) }, Float64Array.of(NaN, 5)],
    [Int16Array.of(1, 5), { valid_range: Int16Array.of(1, 5) }, Int16Array.of(1, 5)],
    [Int8Array.of(-1, 5), { valid_range: Int16Array.of(0, 255) }, Int8Array.of(-1, 5)],
    [Int8Array.of(1, 5), { valid_range: Int8Array.of(4, 2) }, Int8Array.of(1, 5)],
    [
      Int8Array.of(-1, -9),
      { _Unsigned: 'true', valid_range: Int8Array.of(0, -6) },
      Float64Array.of(NaN, 247),
    ],
    // Limits of packed values that are floats are in unpacked units, unless that leaves no value.
    [
      Int16Array.of(-200, 0, 200),
      { add_offset: 300, valid_range: Float32Array.of(150, 350) },
      Float64Array.of(NaN, 300, NaN),
    ],
    [
      Int16Array.of(100, 9000),
      { scale_factor: 0.5, valid_min: Float32Array.of(20_000) },
      Float64Array.of(NaN, NaN),
    ],
    [
      Int16Array.of(100, 25_000),
      { scale_factor: 0.5, valid_min: Float32Array.of(20_000) },
      Float64Array.of(NaN, 12_500),
    ],
    [Int16Array.of(-32_767, 2), { scale_factor: 0.5 }, Float64Array.of(NaN, 1)],
    [Int32Array.of(1 - 2 ** 31, 2), {}, Float64Array.of(NaN, 2)],
    [Int8Array.of(-127, 2), { scale_factor: 2 }, Float64Array.of(-254, 4)],
  ])('decodes %o with %o', async ([data, attrs, expected]) => {
    expect((await decoded(data, attrs)).data).toEqual(expected);
  });

  test('a scale that is no number is an error', async () => {
    await expect(decoded(Int8Array.of(1), { scale_factor: 'big' })).rejects.toThrow(
      'scale_factor of variable "v" must be a number, got "big"',
    );
  });

  test('names from the file stay data', async () => {
    const attrs = JSON.parse('{"__proto__": "a"}');
    const variables = Object.fromEntries([['__proto__', variable({}, [1], attrs)]]);
    const read = await readNetcdf(await write(dataset(variables)));
    expect(Object.keys(read.variables)).toEqual(['__proto__']);
    expect(Object.entries(Object.values(read.variables)[0].attrs)).toEqual([['__proto__', 'a']]);
  });

  test('reads chosen variables, within maxBytes', async () => {
    const bytes = await write(SAMPLE);
    const { variables } = await readNetcdf(bytes, { variables: ['x'], maxBytes: 12 });
    expect(variables).toEqual({ x: SAMPLE.variables.x });
    expect(await refusal(bytes, { maxBytes: 12 })).toMatch(
      'claim 50 bytes, more than the limit of 12',
    );
    await expect(readNetcdf(bytes, { variables: ['y'] })).rejects.toThrow(/no variable "y".*"x"/);
    await expect(readNetcdf(bytes, { group: 'g' })).rejects.toThrow(RangeError);
  });

  test('a file cut off anywhere says so', async () => {
    const bytes = await write(SAMPLE);
    const step = Math.ceil(bytes.length / 400) ** 2;
    for (let length = bytes.length - 1; length > 0; length -= step) {
      expect(await refusal(bytes.subarray(0, length))).toMatch('cut off');
    }
  });

  test('a damaged file is read or refused, and harms no later read', async () => {
    const bytes = await write(SAMPLE);
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, byte) => {
        const outcome = await readNetcdf(new Uint8Array(bytes).with(at, byte)).catch(
          (error) => error,
        );
        expect(outcome instanceof NetcdfError || 'variables' in outcome).toBe(true);
      }),
    );
    expect(await readNetcdf(bytes)).toEqual(SAMPLE);
  });
});

describe('classic files', () => {
  const one = dataset({ v: variable({ time: 3, x: 1 }, Int16Array.of(1, 2, 3)) });
  const patched = (offset, value, data = one) => {
    const bytes = classicFile(data, { record: 'time' });
    bytes.writeUInt32BE(value, offset);
    return bytes;
  };

  test('a lone record variable has no padding, and a streamed file no count of records', async () => {
    expect(await readNetcdf(patched(4, 3))).toEqual(one);
    expect(await readNetcdf(patched(4, 2 ** 32 - 1))).toEqual(one);
    expect((await readNetcdf(patched(4, 0))).variables.v.shape).toEqual([0, 1]);
  });

  test('text, lists and Latin-1', async () => {
    const attrs = { bytes: Int8Array.of(-1, 2), old: Uint8Array.of(0xb0, 67, 0, 0) };
    const data = dataset({ id: variable({ n: 3 }, Uint8Array.of(97, 98, 0)) }, attrs);
    expect(await readNetcdf(classicFile(data))).toEqual(
      dataset(
        { id: variable({ n: 3 }, Uint8Array.of(97, 98, 0), { _Encoding: 'utf-8' }) },
        { bytes: [-1, 2], old: '°C' },
      ),
    );
  });

  test.for([
    ['records', 4, 2 ** 31, 'variable "v" ends at byte 4294967392'],
    ['dimensions', 12, 2 ** 32 - 1, 'ends inside its header'],
    ['name length', 16, 2 ** 31, 'ends inside its header'],
    ['dimension size', 36, 2 ** 31, 'but there are only 102'],
    ['dimension size', 36, 0, 'the record dimension in a place other than the first'],
    ['tag', 8, 99, 'the header is corrupt'],
    ['dimension id', 72, 9, 'an unknown dimension'],
    ['type', 84, 9, 'an unknown type'],
  ])('a header with bad %s', async ([, offset, value, message]) => {
    expect(await refusal(patched(offset, value))).toMatch(message);
  });

  test('a huge name in a large file stops at the limit for headers', async () => {
    const bytes = Buffer.concat([patched(16, 2 ** 31), Buffer.alloc(5 * 2 ** 20)]);
    expect(await refusal(bytes)).toMatch('limit of 4 MiB');
  });

  test('variables and dimensions cannot share a place or a name', async () => {
    const two = dataset({ a: variable({ x: 1 }, [1]), b: variable({ y: 1 }, [2]) });
    const renamed = (from, to) =>
      classicFile(two).map((byte) => (byte === from.charCodeAt(0) ? to.charCodeAt(0) : byte));
    expect(await refusal(patched(24, 2, two))).toMatch('"b" overlaps another');
    expect(await refusal(renamed('b', 'a'))).toMatch('two variables have the same name');
    expect(await refusal(renamed('y', 'x'))).toMatch('two dimensions have the same name');
  });
});

describe('NetCDF-4 files', () => {
  const read = async (variables, attrs) => readNetcdf(await netcdf4File(dataset(variables, attrs)));

  test('64-bit integers become numbers unless that would change one', async () => {
    const fill = { _FillValue: BigInt64Array.of(2n - 2n ** 63n) };
    const data = await read(
      {
        small: variable({ x: 2 }, BigInt64Array.of(-5n, 2n ** 53n - 1n)),
        filled: variable({ x: 2 }, BigInt64Array.of(2n - 2n ** 63n, 1n), fill),
        large: variable({ x: 2 }, BigUint64Array.of(2n ** 53n + 1n, 1n)),
      },
      { small: BigInt64Array.of(1n, 2n), large: BigInt64Array.of(2n ** 60n) },
    );
    expect(valuesOf(data, 'small')).toEqual([-5, 2 ** 53 - 1]);
    expect(valuesOf(data, 'filled')).toEqual([NaN, 1]);
    expect(valuesOf(data, 'large')).toEqual([2n ** 53n + 1n, 1n]);
    expect(data.attrs).toEqual({ small: [1, 2], large: 2n ** 60n });
  });

  test('compressed data, and text of every kind', async () => {
    const text = (data, dtype) => ({ ...variable({ x: 2 }, data), storage: { dtype } });
    const data = await read(
      {
        zipped: { ...variable({ x: 2 }, [1, 2]), storage: { chunks: [1], compression: 'gzip' } },
        strings: text(['é', 'abc']),
        fixed: text(['a', 'bc'], 'S2'),
        chars: text(['a', 'b'], 'S1'),
      },
      { names: ['a', 'ö'] },
    );
    expect(valuesOf(data, 'zipped')).toEqual([1, 2]);
    expect(data.variables.strings).toEqual(
      variable({ x: 2, strings_strlen: 3 }, Uint8Array.of(195, 169, 0, 97, 98, 99), {
        _Encoding: 'utf-8',
      }),
    );
    expect(valuesOf(data, 'fixed')).toEqual([97, 0, 98, 99]);
    expect(data.variables.chars.shape).toEqual([2]);
    expect(data.attrs.names).toEqual(['a', 'ö']);
  });

  test.for([Float32Array, Int16Array, Uint8Array, BigInt64Array, BigUint64Array])(
    'records that were never written are missing (%o)',
    async (Kind) => {
      const short = Kind.from([1, 2], Kind.name.startsWith('Big') ? BigInt : Number);
      const data = await read({
        time: variable({ time: 2 }, [0, 1]),
        v: variable({ x: 2, time: 1 }, short),
      });
      expect(data.variables.v.shape).toEqual([2, 2]);
      expect(valuesOf(data, 'v')).toEqual([1, NaN, 2, NaN]);
    },
  );

  test('groups, plain HDF5, and coordinates with several dimensions', async () => {
    const bytes = await hdf5File((file) => {
      file.create_dataset({ name: 'plain', data: new Float32Array(4), shape: [2, 2] });
      file.get('plain').create_attribute('units', 'K', [], 'S3');
      writeNetcdf4(file.create_group('a').create_group('b'), SAMPLE);
      writeNetcdf4(
        file.create_group('c'),
        dataset({
          x: variable({ x: 1 }, [0], { _Netcdf4Dimid: 4 }),
          y: variable({ y: 1, x: 1 }, [0], { _Netcdf4Coordinates: Int32Array.of(5, 4) }),
        }),
      );
    });
    expect((await readNetcdf(bytes)).variables).toEqual({
      plain: variable({ dim_2: 2, dim_2_1: 2 }, new Float32Array(4), { units: 'K' }),
    });
    expect(await readNetcdf(bytes, { group: '/a/b' })).toEqual(SAMPLE);
    expect((await readNetcdf(bytes, { group: 'c' })).variables.y).toEqual(
      variable({ y: 1, x: 1 }, [0]),
    );
    await expect(readNetcdf(bytes, { group: 'a/z' })).rejects.toThrow('no group "z"; "/a" has "b"');
  });

  test.for([
    [new Float32Array(1), 'claim 4000000000000 bytes'],
    [['a'], 'claims 1000000000000 strings'],
  ])('a small file that claims terabytes is refused unread', async ([data, message]) => {
    const bytes = await hdf5File((file) => {
      const storage = { shape: [1, 1], maxshape: [null, null], chunks: [1, 1] };
      file.create_dataset({ name: 'v', data, ...storage }).resize([1e6, 1e6]);
    });
    expect(await refusal(bytes)).toMatch(message);
  });

  test('a heap on which HDF5 would never return is refused', async () => {
    const bytes = Buffer.from(await netcdf4File(SAMPLE));
    const heap = bytes.indexOf('GCOL');
    expect(await refusal(bytes.fill(0, heap + 16, heap + 32))).toMatch(`the heap at byte ${heap}`);
  });

  test('nothing stays in memory or open, after success or failure', async () => {
    const { FS } = await (await import('h5wasm')).ready;
    const bytes = await netcdf4File(SAMPLE);
    const held = () => [FS.readdir('/'), FS.streams.filter(Boolean).length];
    const before = held();
    await Promise.all([readNetcdf(bytes), readNetcdf(bytes), refusal(bytes.subarray(0, 900))]);
    const heap = Buffer.from(bytes).indexOf('GCOL');
    await refusal(bytes.with(heap, 0));
    expect(held()).toEqual(before);
  });
});

test.for([
  ['', 'the file is empty'],
  ['\x1f\x8b\x08', 'gzip'],
  ['<!doctype html>', 'HTML'],
  ['lon,lat,T\n', 'it starts with "lon,lat,"'],
])('names the format of %j', async ([content, message]) => {
  expect(await refusal(Buffer.from(content, 'latin1'))).toMatch(message);
});

test('bad arguments', async () => {
  await expect(readNetcdf([67, 68])).rejects.toThrow('source must be a path, URL, Blob');
  await expect(readNetcdf(new Uint8Array(), { variables: 'T' })).rejects.toThrow(TypeError);
  await expect(readNetcdf(new Uint8Array(), { maxBytes: -1 })).rejects.toThrow(RangeError);
});

test('bundles for browsers, and needs h5wasm only for NetCDF-4', () => {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-peers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const contents = String.raw`
    import { readNetcdf } from '../index.ts';
    console.log(await readNetcdf(Buffer.from('CDF\x01'.padEnd(32, '\0'))));
    await readNetcdf(Buffer.from('\x89HDF\r\n\x1a\n', 'latin1')).catch((error) => console.log(error.message));`;
  const outfile = join(folder, 'app.mjs');
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    external: ['h5wasm'],
    outfile,
  });
  expect(execFileSync(process.execPath, [outfile], { encoding: 'utf8' })).toMatch(
    /^{ variables: {}, attrs: {} }\n.*npm install h5wasm\n$/,
  );
});

describe('files that the NetCDF library wrote', () => {
  test('CDF-5', async () => {
    expect(valuesOf(await readNetcdf(fixture('cdf5')), 'T')).toEqual([1, 2]);
  });

  test('an unwritten variable without filling shows nothing of the file before', async () => {
    await readNetcdf(
      await netcdf4File(dataset({ T: variable({ x: 4000 }, new Float32Array(4000).fill(7)) })),
    );
    expect(valuesOf(await readNetcdf(fixture('no_fill')), 'T').every(Number.isNaN)).toBe(true);
  });

  test('values outside the valid range are missing, unless asked for', async () => {
    const data = await readNetcdf(fixture('valid_range'));
    expect(valuesOf(data, 'a')).toEqual([10, NaN, 30, NaN]);
    expect(valuesOf(data, 'p')).toEqual(closeTo([274.15, NaN, 276.15, NaN]));
    expect([data.variables.a.attrs, data.variables.p.attrs]).toEqual([
      { valid_range: [0, 100], values_outside_valid_range: 2 },
      { values_outside_valid_range: 2 },
    ]);
    expect(valuesOf(await readNetcdf(fixture('valid_range'), { validRange: false }), 'a')[1]).toBe(
      -999,
    );
  });
});
