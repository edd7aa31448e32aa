// The classic and 64-bit offset formats. netcdfjs parses the header. The values are copied from
// the offsets that it finds, since its own arrays box each number and include the padding.
import type { Attribute, Header } from 'netcdfjs';
import { describe } from '../../../errors/checks.ts';
import { type Attributes, type AttributeValue, product, type VariableData } from '../../dataset.ts';
import type { ArrayKind } from '../../values.ts';
import { badFile, missingPeer } from '../netcdf-error.ts';
import { decodeText, type StoredFile, type StoredVariable } from '../stored.ts';

/** netcdfjs trusts the lengths in a header, so it is shown no more of a file than this. */
const MAX_HEADER = 4 * 2 ** 20;

/** The record count of a file that was written as a stream. */
const STREAMING = 2 ** 32 - 1;

const KINDS: Partial<Record<string, ArrayKind>> = {
  byte: Int8Array,
  char: Uint8Array,
  short: Int16Array,
  int: Int32Array,
  float: Float32Array,
  double: Float64Array,
};

/** A variable's place in the file. A record variable has a block in each record, others one. */
interface Placed extends Omit<StoredVariable, 'read'> {
  offset: number;
  blockBytes: number;
  isRecord: boolean;
}

async function parseHeader(bytes: Uint8Array): Promise<Header> {
  const { NetCDFReader } = await import('netcdfjs').catch((error: unknown) => {
    throw missingPeer('classic NetCDF', 'netcdfjs', error);
  });
  try {
    return new NetCDFReader(new Uint8Array(bytes.subarray(0, MAX_HEADER))).header;
  } catch (error) {
    if (!(error instanceof RangeError)) {
      throw badFile(`the header is corrupt (${(error as Error).message})`, error);
    }
    throw bytes.length > MAX_HEADER
      ? badFile('the header is corrupt, or longer than the limit of 4 MiB', error)
      : badFile('the file is cut off or corrupt: it ends inside its header', error);
  }
}

/** netcdfjs makes one character of each byte. */
const toText = (characters: string): string =>
  decodeText(new Uint8Array(characters.length).map((_, i) => characters.charCodeAt(i)));

function toAttributes(list: Attribute[]): Attributes {
  const entries = list.map(({ name, type, value }): [string, AttributeValue] => {
    if (typeof value === 'string') return [toText(name), toText(value)];
    const numbers = type === 'byte' ? [...Int8Array.from([value].flat())] : [value].flat();
    return [toText(name), numbers.length === 1 ? numbers[0] : numbers];
  });
  return Object.fromEntries(entries);
}

/** Lists that are empty in the file are absent from the header. */
function place({ variables = [], dimensions = [] }: Partial<Header>): Placed[] {
  const dimNames = dimensions.map(({ name }) => toText(name));
  if (new Set(dimNames).size < dimNames.length) {
    throw badFile('the header is corrupt: two dimensions have the same name');
  }
  return variables.map(({ dimensions: ids, offset, type, ...variable }) => {
    const name = toText(variable.name);
    const Kind = KINDS[type];
    const corrupt = (problem: string): Error =>
      badFile(`the header is corrupt: variable ${describe(name)} has ${problem}`);
    if (!Kind) throw corrupt('an unknown type');
    if (ids.length > 1024) throw corrupt(`${ids.length} dimensions`);
    if (ids.some((id) => id >= dimensions.length)) throw corrupt('an unknown dimension');
    // The record dimension has size 0 here.
    const shape = ids.map((id) => dimensions[id].size);
    if (shape.includes(0, 1)) throw corrupt('the record dimension in a place other than the first');
    const isRecord = shape[0] === 0;
    return {
      name,
      dims: ids.map((id) => dimNames[id]),
      shape,
      attrs: toAttributes(variable.attributes),
      Kind,
      isText: type === 'char',
      offset,
      blockBytes: product(shape.slice(isRecord ? 1 : 0)) * Kind.BYTES_PER_ELEMENT,
      isRecord,
    };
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

function readBlocks(
  bytes: Uint8Array,
  variable: Placed,
  blocks: number,
  step: number,
): VariableData {
  const { Kind, offset, blockBytes } = variable;
  const width = Kind.BYTES_PER_ELEMENT;
  const data = new Kind((blocks * blockBytes) / width);
  const target = new Uint8Array(data.buffer);
  // The file is big-endian. Flipping the low bits of an index reverses the bytes of each value.
  const flip = new Uint8Array(Uint16Array.of(1).buffer)[0] * (width - 1);
  for (let block = 0; block < blocks; block++) {
    const [from, to] = [offset + block * step, block * blockBytes];
    for (let i = 0; i < blockBytes; i++) target[to + i] = bytes[from + (i ^ flip)];
  }
  return data;
}

export async function openClassic(bytes: Uint8Array): Promise<StoredFile> {
  const header = await parseHeader(bytes);
  const placed = place(header);
  const inRecords = placed.filter(({ isRecord }) => isRecord);
  // Blocks are padded to four bytes, unless a record has only one.
  const recordBytes =
    inRecords.length === 1
      ? inRecords[0].blockBytes
      : inRecords.reduce((sum, { blockBytes }) => sum + Math.ceil(blockBytes / 4) * 4, 0);
  let records = header.recordDimension.length;
  if (records === STREAMING && inRecords.length > 0) {
    records = Math.max(0, Math.ceil((bytes.length - inRecords[0].offset) / recordBytes));
  }
  checkPlaces(placed, records, recordBytes, bytes.length);
  const variables = placed.map((variable) => ({
    ...variable,
    shape: variable.isRecord ? variable.shape.with(0, records) : variable.shape,
    read: () => readBlocks(bytes, variable, variable.isRecord ? records : 1, recordBytes),
  }));
  return { variables, attrs: toAttributes(header.globalAttributes) };
}
