// The classic formats: a header, the variables of fixed size, and then the records, each of which
// holds one step of every variable on the unlimited dimension.
import { describe } from '../../../errors/checks.ts';
import { product, type VariableData } from '../../dataset.ts';
import { badFile } from '../netcdf-error.ts';
import { readBoxes } from '../read-boxes.ts';
import type { Indices } from '../selection.ts';
import type { ByteSource } from '../sources/byte-source.ts';
import type { StoredFile, StoredGroup, StoredVariable } from '../stored.ts';
import { fromBigEndian } from './big-endian.ts';
import { type Header, type HeaderVariable, readHeader } from './header.ts';
import { readRuns } from './read-runs.ts';

const TILE_BYTES = 2 ** 22;

/** A variable's place in the file. A record variable has a block in each record, others one. */
interface Placed extends HeaderVariable {
  dims: string[];
  shape: number[];
  blockBytes: number;
  isRecord: boolean;
}

function place({ variables, dimensions }: Header): Placed[] {
  if (new Set(dimensions.map(({ name }) => name)).size < dimensions.length) {
    throw badFile('the header is corrupt: two dimensions have the same name');
  }
  return variables.map((variable) => {
    const { name, dimensionIds: ids, Kind } = variable;
    const corrupt = (problem: string): Error =>
      badFile(`the header is corrupt: variable ${describe(name)} has ${problem}`);
    if (ids.some((id) => id >= dimensions.length)) throw corrupt('an unknown dimension');
    const shape = ids.map((id) => dimensions[id].size);
    if (shape.includes(0, 1)) throw corrupt('the record dimension in a place other than the first');
    const isRecord = shape[0] === 0;
    const blockBytes = product(shape.slice(isRecord ? 1 : 0)) * Kind.BYTES_PER_ELEMENT;
    return { ...variable, dims: ids.map((id) => dimensions[id].name), shape, blockBytes, isRecord };
  });
}

/** Requires each variable to lie within the file, apart from the others. */
function checkPlaces(
  variables: Placed[],
  records: number,
  recordBytes: number,
  size: number,
): void {
  let taken = 0;
  const stored = variables.filter(({ isRecord }) => !isRecord || records > 0);
  for (const { name, offset, blockBytes, isRecord } of stored.sort((a, b) => a.offset - b.offset)) {
    const end = offset + blockBytes + (isRecord ? (records - 1) * recordBytes : 0);
    if (!(end <= size)) {
      throw badFile(
        `the file is cut off or corrupt: variable ${describe(name)} ends at byte ${end}, but there are only ${size}`,
      );
    }
    if (offset < taken) {
      throw badFile(`the header is corrupt: variable ${describe(name)} overlaps another`);
    }
    taken = offset + blockBytes;
  }
}

/** Where the stretches of the file that make up a box start, and how long each is. */
function runsOf(
  { offset, Kind }: Placed,
  strides: number[],
  start: number[],
  count: number[],
): { offsets: Float64Array; length: number } {
  let length = Kind.BYTES_PER_ELEMENT;
  let axis = strides.length - 1;
  for (; axis >= 0 && strides[axis] === length; axis--) length *= count[axis];
  const offsets = new Float64Array(product(count.slice(0, axis + 1)));
  offsets[0] = start.reduce((sum, index, i) => sum + index * strides[i], offset);
  for (let filled = 1; axis >= 0; filled *= count[axis--]) {
    for (let i = filled; i < filled * count[axis]; i++) {
      offsets[i] = offsets[i - filled] + strides[axis];
    }
  }
  return { offsets, length };
}

async function readValues(
  source: ByteSource,
  variable: Placed,
  recordBytes: number,
  indices: Indices[],
): Promise<VariableData> {
  const { Kind, shape, isRecord } = variable;
  const itemBytes = Kind.BYTES_PER_ELEMENT;
  const strides = shape.map((_, axis) =>
    isRecord && axis === 0 ? recordBytes : itemBytes * product(shape.slice(axis + 1)),
  );
  const data = new Kind(product(indices.map(({ length }) => length)));
  let scratch = new Uint8Array();
  const readBox = async (start: number[], count: number[]): Promise<Uint8Array> => {
    const { offsets, length } = runsOf(variable, strides, start, count);
    const bytes = offsets.length * length;
    if (scratch.length < bytes) scratch = new Uint8Array(bytes);
    await readRuns(source, offsets, length, scratch);
    return scratch.subarray(0, bytes);
  };
  // Neighbouring records lie far apart, so none is read that was not asked for.
  const chunks = isRecord && shape.length === 1 ? [1] : null;
  const storage = { shape, chunks, itemBytes, tileBytes: TILE_BYTES, readBox };
  await readBoxes(storage, indices, new Uint8Array(data.buffer));
  fromBigEndian(data.buffer, itemBytes);
  return data;
}

export async function openClassic(source: ByteSource): Promise<StoredFile> {
  const header = await readHeader(source);
  const placed = place(header);
  const inRecords = placed.filter(({ isRecord }) => isRecord);
  // Blocks are padded to four bytes, unless a record has only one.
  const recordBytes =
    inRecords.length === 1
      ? inRecords[0].blockBytes
      : inRecords.reduce((sum, { blockBytes }) => sum + Math.ceil(blockBytes / 4) * 4, 0);
  const streamedBytes = source.size - (inRecords.at(0)?.offset ?? source.size);
  const records = header.records ?? Math.max(0, Math.ceil(streamedBytes / (recordBytes || 1)));
  checkPlaces(placed, records, recordBytes, source.size);
  for (const { shape } of inRecords) shape[0] = records;

  const root: StoredGroup = {
    path: '',
    dimensions: header.dimensions.map(({ name, size }) => ({
      name,
      size: size || records,
      isUnlimited: size === 0,
    })),
    variables: placed.map((variable): StoredVariable => ({
      ...variable,
      content: variable.isText ? 'char' : 'number',
      part: (indices) => ({ read: () => readValues(source, variable, recordBytes, indices) }),
    })),
    attrs: header.attrs,
    subgroups: [],
  };
  const { version } = header;
  return {
    format: version === 1 ? 'classic' : version === 2 ? '64-bit offset' : '64-bit data',
    size: source.size,
    group: () => Promise.resolve(root),
  };
}
