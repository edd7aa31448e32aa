// Writes small NetCDF files: classic ones byte by byte, NetCDF-4 ones through h5wasm.
import { fileURLToPath } from 'node:url';

/** The path of a file that the NetCDF library wrote. The `.cdl` beside it states the right values. */
export const fixture = (name) =>
  fileURLToPath(new URL(`../fixtures/netcdf/${name}.nc`, import.meta.url));

const TYPES = [Int8Array, Uint8Array, Int16Array, Int32Array, Float32Array, Float64Array];
const int = (value) => bigEndian(Uint32Array.of(value));
const pad = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const typeOf = (data) => int(TYPES.findIndex((Type) => data instanceof Type) + 1);

function bigEndian(data) {
  const bytes = Buffer.from(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  const width = data.BYTES_PER_ELEMENT;
  return width === 1 ? bytes : bytes[`swap${8 * width}`]();
}

/** The parts of a header. Counts have 64 bits in version 5. */
function headerWriter(version) {
  const count = (value) =>
    version === 5 ? bigEndian(BigUint64Array.of(BigInt(value))) : int(value);
  const name = (text) => [count(Buffer.byteLength(text)), pad(Buffer.from(text))];
  const list = (tag, items) => [int(items.length && tag), count(items.length), ...items.flat()];
  function attributes(attrs = {}) {
    const items = Object.entries(attrs).map(([key, value]) => {
      const isText = typeof value === 'string';
      const data = isText
        ? Buffer.from(value)
        : typeof value === 'number'
          ? Float64Array.of(value)
          : value;
      return [...name(key), typeOf(data), count(data.length), pad(bigEndian(data))];
    });
    return list(12, items);
  }
  return { count, name, list, attributes };
}

/** A dataset as a classic file. A `Uint8Array` is text, and `record` names the unlimited dimension. */
export function classicFile({ variables, attrs }, { version = 1, record = undefined } = {}) {
  const { count, name, list, attributes } = headerWriter(version);
  const entries = Object.entries(variables);
  const sizes = new Map(entries.flatMap(([, v]) => v.dims.map((dim, i) => [dim, v.shape[i]])));
  const records = sizes.get(record) ?? 0;
  const isRecord = ({ dims }) => record !== undefined && dims[0] === record;
  const all = Object.values(variables);
  const [fixed, growing] = [all.filter((v) => !isRecord(v)), all.filter(isRecord)];
  const block = (variable, index = 0) => {
    const length = variable.shape.slice(isRecord(variable) ? 1 : 0).reduce((a, b) => a * b, 1);
    const values = new variable.data.constructor(length);
    values.set(variable.data.subarray(index * length, (index + 1) * length));
    return bigEndian(values);
  };
  const header = (start) => {
    const offsets = new Map();
    for (const variable of [...fixed, ...growing]) {
      offsets.set(variable, start);
      start += pad(block(variable)).length;
    }
    return Buffer.concat([
      Buffer.from([67, 68, 70, version]),
      count(records),
      ...list(
        10,
        [...sizes].map(([dim, size]) => [...name(dim), count(dim === record ? 0 : size)]),
      ),
      ...attributes(attrs),
      ...list(
        11,
        entries.map(([key, variable]) => [
          ...name(key),
          count(variable.dims.length),
          ...variable.dims.map((dim) => count([...sizes.keys()].indexOf(dim))),
          ...attributes(variable.attrs),
          typeOf(variable.data),
          count(pad(block(variable)).length),
          ...(version > 1 ? [int(0)] : []),
          int(offsets.get(variable)),
        ]),
      ),
    ]);
  };
  const inRecords = Array.from({ length: records }, (_, index) =>
    growing.map((variable) =>
      growing.length > 1 ? pad(block(variable, index)) : block(variable, index),
    ),
  );
  return Buffer.concat([
    header(header(0).length),
    ...fixed.map((v) => pad(block(v))),
    ...inRecords.flat(),
  ]);
}

/** The bytes of the HDF5 file that `fill` writes. */
export async function hdf5File(fill) {
  const h5 = await import('h5wasm');
  const { FS } = await h5.ready;
  const file = new h5.File('/written.h5', 'w');
  try {
    fill(file);
  } finally {
    file.close();
  }
  const bytes = FS.readFile('/written.h5');
  FS.unlink('/written.h5');
  return bytes;
}

/** Writes a dataset into an HDF5 group as the NetCDF library does. `storage` is for h5wasm. */
export function writeNetcdf4(group, { variables, attrs = {} }) {
  const setAttributes = (owner, values = {}) =>
    Object.entries(values).forEach(([key, value]) => owner.create_attribute(key, value));
  setAttributes(group, attrs);
  for (const [key, { shape, data, attrs, storage }] of Object.entries(variables)) {
    setAttributes(group.create_dataset({ name: key, data, shape, ...storage }), attrs);
    if (variables[key].dims[0] === key) group.get(key).make_scale(key);
  }
  for (const [key, { dims, shape }] of Object.entries(variables)) {
    dims.forEach((dim, axis) => {
      if (!group.keys().includes(dim)) {
        const scale = group.create_dataset({ name: dim, data: new Float32Array(shape[axis]) });
        scale.make_scale(`This is a netCDF dimension but not a netCDF variable.${shape[axis]}`);
      }
      if (dims[0] !== key) group.get(key).attach_scale(axis, group.get(dim).path);
    });
  }
}

export const netcdf4File = (dataset) => hdf5File((file) => writeNetcdf4(file, dataset));
