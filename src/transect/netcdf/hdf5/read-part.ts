// The values of a NetCDF-4 variable.
import { describe } from '../../../errors/checks.ts';
import { product, type VariableData } from '../../dataset.ts';
import { isBig, isFloat } from '../../values.ts';
import { defaultFill, numbersIn } from '../missing-values.ts';
import { badFile } from '../netcdf-error.ts';
import { readBoxes, type Storage } from '../read-boxes.ts';
import type { Indices } from '../selection.ts';
import type { StoredPart, StoredVariable } from '../stored.ts';
import type { MountedFile } from './mounted-file.ts';
import type { StoredArray } from './outline.ts';
import { stringsAt } from './strings.ts';

type Described = Omit<StoredVariable, 'part'>;

/** From an asynchronous source, a box is read again each time that it needs more bytes. */
const [TILE_BYTES, ASYNC_TILE_BYTES] = [2 ** 22, 2 ** 19];

/** Reads a box into the library's memory, and has `take` copy it from there. */
function storageOf(
  file: MountedFile,
  { path, shape, metadata }: StoredArray,
  fill: Uint8Array | undefined,
  take: (pointer: number, count: number[]) => Uint8Array,
): Storage {
  return {
    shape,
    chunks: metadata.chunks,
    itemBytes: metadata.size,
    tileBytes: file.source.isAsync ? ASYNC_TILE_BYTES : TILE_BYTES,
    readBox: (start, count) =>
      file.callWithMemory(product(count) * metadata.size, fill, (h5, pointer) => {
        const [sizes, offsets, steps] = [count, start, count.map(() => 1)].map((list) =>
          list.length > 0 ? list.map(BigInt) : null,
        );
        h5.get_dataset_data(file.id, path, sizes, offsets, steps, BigInt(pointer));
        return take(pointer, count);
      }),
  };
}

/** One value, which stands for those that were never written. */
function fillOf({ Kind, attrs }: Described): VariableData {
  const fill = new Kind(1);
  const stated = numbersIn(attrs, '_FillValue').at(0);
  if (isFloat(fill)) return fill.fill(NaN);
  const value =
    stated !== undefined && Number.isInteger(Number(stated)) ? stated : defaultFill(fill);
  return isBig(fill) ? fill.fill(BigInt(value)) : fill.fill(Number(value));
}

async function readValues(
  file: MountedFile,
  array: StoredArray,
  variable: Described,
  indices: Indices[],
): Promise<VariableData> {
  const { size } = array.metadata;
  const { Kind, content, isShort } = variable;
  const data = new Kind(
    (product(indices.map(({ length }) => length)) * size) / Kind.BYTES_PER_ELEMENT,
  );
  const fill = content === 'number' ? fillOf(variable) : undefined;
  if (fill && isShort) data.fill(fill[0] as never);
  let scratch = new Uint8Array();
  const storage = storageOf(file, array, fill && new Uint8Array(fill.buffer), (pointer, count) => {
    const length = product(count) * size;
    if (scratch.length < length) scratch = new Uint8Array(length);
    scratch.set(file.library.HEAPU8.subarray(pointer, pointer + length));
    return scratch.subarray(0, length);
  });
  await readBoxes(storage, indices, new Uint8Array(data.buffer));
  return data;
}

/** Strings of any length are read at once, since their padded size is not known before. */
async function readStrings(
  file: MountedFile,
  array: StoredArray,
  name: string,
  indices: Indices[],
): Promise<StoredPart> {
  const total = product(indices.map(({ length }) => length));
  if (total > Math.max(file.source.size, 2 ** 20)) {
    throw badFile(`the file is corrupt: variable ${describe(name)} claims ${total} strings`);
  }
  const { library, id } = file;
  // A number in this list takes the place of each pointer.
  const texts: Uint8Array[] = [new Uint8Array()];
  const storage = storageOf(file, array, undefined, (pointer, count) => {
    const found = stringsAt(library, pointer, product(count));
    library.reclaim_vlen_memory_count(id, array.path, '', BigInt(pointer), count.map(BigInt));
    return new Uint8Array(Uint32Array.from(found, (text) => texts.push(text) - 1).buffer);
  });
  const numbers = new Uint32Array(total);
  await readBoxes(storage, indices, new Uint8Array(numbers.buffer));
  const width = numbers.reduce((longest, number) => Math.max(longest, texts[number].length), 1);
  const read = (): Promise<Uint8Array> => {
    const bytes = new Uint8Array(total * width);
    numbers.forEach((number, i) => bytes.set(texts[number], i * width));
    return Promise.resolve(bytes);
  };
  return { width, read };
}

export function readPart(
  file: MountedFile,
  array: StoredArray,
  variable: Described,
  indices: Indices[],
): StoredPart | Promise<StoredPart> {
  if (array.metadata.vlen) return readStrings(file, array, variable.name, indices);
  const read = (): Promise<VariableData> => readValues(file, array, variable, indices);
  return variable.content === 'string' ? { width: array.metadata.size, read } : { read };
}
