// The NetCDF-4 format: an HDF5 file in which "dimension scales" stand for the dimensions.
import type { Dataset as H5Dataset, Group, Metadata } from 'h5wasm';
import { describe } from '../../../errors/checks.ts';
import {
  type Attributes,
  type AttributeValue,
  listNames,
  product,
  type VariableData,
} from '../../dataset.ts';
import { axesOf, offsetsAlong } from '../../layout.ts';
import { type ArrayKind, isBig, isFloat } from '../../values.ts';
import { badFile, missingPeer } from '../netcdf-error.ts';
import { decodeText, type StoredFile, type StoredVariable } from '../stored.ts';

type H5 = typeof import('h5wasm');

/** HDF5's classes of types. */
const [INTEGER, FLOAT, STRING, ENUM] = [0, 1, 3, 8];

const BOOKKEEPING =
  /^(CLASS|NAME|DIMENSION_LIST|DIMENSION_LABELS|REFERENCE_LIST|_Netcdf4(Dimid|Coordinates)|_NCProperties|_nc3_strict)$/;
const DIMENSION_ONLY = 'This is a netCDF dimension but not a netCDF variable';
/** Marks a variable that has the name of a dimension without being its coordinate. */
const NAME_PREFIX = /^_nc4_non_coord_/;

const SIGNED = [Int8Array, Int16Array, Int32Array, BigInt64Array];
const UNSIGNED = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
const FLOATS = [Float32Array, Float64Array];

function arrayKind({ type, size, signed }: Metadata): ArrayKind | undefined {
  if (type === STRING) return Uint8Array;
  const integers = type === INTEGER || type === ENUM ? (signed ? SIGNED : UNSIGNED) : [];
  const kinds: ArrayKind[] = type === FLOAT ? FLOATS : integers;
  return kinds.find((Kind) => Kind.BYTES_PER_ELEMENT === size);
}

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

const toNumberIfExact = (item: unknown): unknown =>
  typeof item === 'bigint' && Number.isSafeInteger(Number(item)) ? Number(item) : item;

/** Reads one group of an open file. */
class GroupReader {
  private readonly h5: H5;
  private readonly group: Group;
  private readonly fileBytes: number;
  private readonly datasets: H5Dataset[];
  /** The names of dimensions by their `_Netcdf4Dimid`. */
  private readonly dimNames = new Map<unknown, string>();

  constructor(h5: H5, group: Group, fileBytes: number) {
    this.h5 = h5;
    this.group = group;
    this.fileBytes = fileBytes;
    this.datasets = group
      .keys()
      .map((key) => group.get(key))
      .filter((entity) => entity instanceof h5.Dataset);
    for (const dataset of this.datasets) {
      if (dataset.get_scale_name() === null) continue;
      this.dimNames.set(this.attribute(dataset, '_Netcdf4Dimid'), baseName(dataset.path));
    }
  }

  describeFile(): StoredFile {
    const variables = this.datasets.flatMap((dataset) => this.variable(dataset) ?? []);
    const sizes = new Map<string, number>();
    for (const { dims, shape } of variables) {
      dims.forEach((dim, axis) => sizes.set(dim, Math.max(shape[axis], sizes.get(dim) ?? 0)));
    }
    return {
      variables: variables.map((variable) => extend(variable, sizes)),
      attrs: this.attributes(this.group),
    };
  }

  /** `undefined` if it is absent, or of a type that the file defines for itself. */
  private attribute(owner: Group | H5Dataset, name: string): AttributeValue | undefined {
    const { attrs } = owner;
    return Object.hasOwn(attrs, name) ? this.attributeValue(attrs[name]) : undefined;
  }

  private attributeValue(attribute: Group['attrs'][string]): AttributeValue | undefined {
    const { metadata } = attribute;
    if (!arrayKind(metadata)) return undefined;
    if (!metadata.shape) return metadata.type === STRING ? '' : [];
    if (product(metadata.shape) * metadata.size > this.fileBytes) {
      throw badFile(`the file is corrupt: attribute ${describe(attribute.name)} is larger than it`);
    }
    if (metadata.type === STRING && !metadata.vlen) {
      const texts = splitTexts(
        this.copyOut(metadata, (pointer) =>
          this.h5.Module.get_attribute_data(
            attribute.file_id,
            attribute.path,
            attribute.name,
            pointer,
          ),
        ),
        metadata.size,
      );
      return texts.length === 1 ? texts[0] : texts;
    }
    const { value } = attribute;
    const items = typeof value === 'object' ? Array.from(value as ArrayLike<unknown>) : [value];
    return (
      items.length === 1 ? toNumberIfExact(items[0]) : items.map(toNumberIfExact)
    ) as AttributeValue;
  }

  private attributes(owner: Group | H5Dataset): Attributes {
    const { attrs } = owner;
    const entries = Object.keys(attrs).flatMap((name) => {
      const value = BOOKKEEPING.test(name) ? undefined : this.attributeValue(attrs[name]);
      return value === undefined ? [] : [[name, value] as const];
    });
    return Object.fromEntries(entries);
  }

  /** The bytes that `read` writes. h5wasm's own values would have text decoded as ASCII. */
  private copyOut({ size, total_size }: Metadata, read: (pointer: bigint) => void): Uint8Array {
    const { Module } = this.h5;
    const length = size * total_size;
    const pointer = Module._malloc(Math.max(1, length));
    if (pointer === 0) throw badFile(`h5wasm has no memory for ${length} bytes`);
    try {
      read(BigInt(pointer));
      return Module.HEAPU8.slice(pointer, pointer + length);
    } finally {
      Module._free(pointer);
    }
  }

  private dimsOf(dataset: H5Dataset, shape: number[]): string[] {
    const isScale = dataset.get_scale_name() !== null;
    // No scale can be attached to another, so one with several dimensions lists them by id.
    const ids = isScale ? [this.attribute(dataset, '_Netcdf4Coordinates')].flat() : [];
    return shape.map((size, axis) => {
      const scale = isScale
        ? axis === 0
          ? dataset.path
          : ids[axis] !== undefined
            ? this.dimNames.get(ids[axis])
            : undefined
        : dataset.get_attached_scales(axis).at(0);
      if (scale !== undefined) return baseName(scale);
      // Plain HDF5 names no dimensions, so those of one size count as one.
      const repeats = shape.slice(0, axis).filter((other) => other === size).length;
      return `dim_${size}${repeats > 0 ? `_${repeats}` : ''}`;
    });
  }

  private variable(dataset: H5Dataset): StoredVariable | undefined {
    const { metadata, file_id, path } = dataset;
    const { shape } = metadata;
    const Kind = arrayKind(metadata);
    if (!Kind || !shape || dataset.get_scale_name()?.startsWith(DIMENSION_ONLY)) return undefined;
    const name = baseName(path).replace(NAME_PREFIX, '');
    const isText = metadata.type === STRING;
    const variable = {
      name,
      dims: this.dimsOf(dataset, shape),
      shape,
      Kind,
      isText,
      attrs: this.attributes(dataset),
    };
    const readBytes = (): Uint8Array =>
      this.copyOut(metadata, (pointer) =>
        this.h5.Module.get_dataset_data(file_id, path, null, null, null, pointer),
      );
    if (!isText) return { ...variable, read: () => new Kind(readBytes().buffer) };
    if (!metadata.vlen && metadata.size === 1) return { ...variable, read: readBytes };
    const [width, read] = metadata.vlen ? this.strings(dataset, name) : [metadata.size, readBytes];
    return {
      ...variable,
      dims: [...variable.dims, `${name}_strlen`],
      shape: [...shape, width],
      read,
    };
  }

  /** The length of a variable's longest string, and a way to get all padded to that length. */
  private strings(dataset: H5Dataset, name: string): [number, () => Uint8Array] {
    const count = product(dataset.shape as number[]);
    if (count > Math.max(this.fileBytes, 2 ** 20)) {
      throw badFile(`the file is corrupt: variable ${describe(name)} claims ${count} strings`);
    }
    const encoder = new TextEncoder();
    const texts = [dataset.value as string | string[]].flat().map((text) => encoder.encode(text));
    const width = texts.reduce((longest, { length }) => Math.max(longest, length), 1);
    const read = (): Uint8Array => {
      const bytes = new Uint8Array(count * width);
      texts.forEach((text, i) => bytes.set(text, i * width));
      return bytes;
    };
    return [width, read];
  }
}

function splitTexts(bytes: Uint8Array, width: number): string[] {
  return Array.from({ length: bytes.length / width }, (_, i) =>
    decodeText(bytes.subarray(i * width, (i + 1) * width)),
  );
}

/** A variable is stored only as far along an unlimited dimension as it was written. */
function extend(variable: StoredVariable, sizes: Map<string, number>): StoredVariable {
  const { dims, Kind, isText } = variable;
  const shape = dims.map((dim) => sizes.get(dim) as number);
  if (shape.every((size, axis) => size === variable.shape[axis])) return variable;
  const fill = '_FillValue' in variable.attrs ? variable.attrs._FillValue : defaultFill(Kind);
  const read = (): VariableData => {
    const written = variable.read();
    const data = new Kind(product(shape));
    if (!isText) data.fill((isBig(data) ? BigInt(fill as number) : fill) as never);
    const axes = axesOf({ dims, shape }).map((axis, i) => ({ ...axis, size: variable.shape[i] }));
    offsetsAlong(axes).forEach((offset, i) => (data[offset] = written[i]));
    return data;
  };
  const attrs = isText ? variable.attrs : { ...variable.attrs, _FillValue: fill };
  return { ...variable, shape, attrs, read };
}

/** What the NetCDF library puts where nothing was written. */
function defaultFill(Kind: ArrayKind): number | bigint {
  if (isFloat(new Kind(0))) return NaN;
  if (Kind === BigInt64Array) return 2n - 2n ** 63n;
  if (Kind === BigUint64Array) return 2n ** 64n - 2n;
  const range = 2 ** (8 * Kind.BYTES_PER_ELEMENT);
  return (SIGNED as ArrayKind[]).includes(Kind) ? 1 - range / 2 : range - 1;
}

function findGroup(h5: H5, file: Group, path: string | undefined): Group {
  const subgroups = (group: Group): string[] =>
    group.keys().filter((key) => group.get(key) instanceof h5.Group);
  let group = file;
  for (const key of path?.split('/').filter(Boolean) ?? []) {
    const known = subgroups(group);
    if (!known.includes(key)) {
      throw new RangeError(
        `readNetcdf: there is no group ${describe(key)}; ${describe(group.path)} has ${listNames(known)}`,
      );
    }
    group = group.get(key) as Group;
  }
  return group;
}

/** HDF5 reports a whole stack of calls, of which the last has the cause. */
function explain(error: unknown): unknown {
  const text = error instanceof Error ? error.message : String(error);
  if (text.startsWith('readNetcdf: ')) return error;
  const reason = [...text.matchAll(/\(\): (.+)/g)].at(-1)?.[1] ?? text;
  if (/filter|plugin/.test(text) && /not registered|can't find plugin/.test(text)) {
    return badFile('a variable is compressed with a filter that h5wasm lacks', error);
  }
  const state = reason.includes('truncated') ? 'cut off' : 'cut off or corrupt';
  return badFile(`the file is ${state} (${reason})`, error);
}

type Files = Awaited<H5['ready']>['FS'];
type Stream = ReturnType<Files['open']>;

const openStreams = (files: Files): Stream[] =>
  (files as Files & { streams: (Stream | null)[] }).streams.filter((stream) => stream !== null);

let opened = 0;

/** Opens the file for as long as `use` runs. */
export async function withHdf5<T>(
  bytes: Uint8Array,
  groupPath: string | undefined,
  use: (file: StoredFile) => T,
): Promise<T> {
  // This build keeps its files in memory on every runtime, so a link in one reaches no real file.
  const h5 = await import('h5wasm').catch((error: unknown) => {
    throw missingPeer('NetCDF-4', 'h5wasm', error);
  });
  const library = await h5.ready;
  const name = `/iterloom-${++opened}.nc`;
  let file: InstanceType<H5['File']> | undefined;
  const others = openStreams(library.FS);
  library.FS.writeFile(name, bytes);
  // Otherwise errors are only printed, and reading goes on with whatever was in memory.
  library.activate_throwing_error_handler();
  try {
    file = new h5.File(name, 'r');
    return use(new GroupReader(h5, findGroup(h5, file, groupPath), bytes.length).describeFile());
  } catch (error) {
    throw explain(error);
  } finally {
    library.deactivate_throwing_error_handler();
    file?.close();
    // Each error leaves files open, which would keep the bytes and use up the descriptors.
    for (const stream of openStreams(library.FS)) {
      if (!others.includes(stream)) library.FS.close(stream);
    }
    library.FS.unlink(name);
  }
}
