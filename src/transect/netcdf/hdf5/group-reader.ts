// The NetCDF-4 format: an HDF5 file in which "dimension scales" stand for the dimensions.
import type { Dataset as H5Dataset, Group, Metadata } from 'h5wasm';
import { describe } from '../../../errors/checks.ts';
import { type Attributes, type AttributeValue, product } from '../../dataset.ts';
import { badFile } from '../netcdf-error.ts';
import { decodeText, type StoredFile, type StoredVariable } from '../stored.ts';
import { arrayKind, STRING } from './array-kind.ts';
import { extend } from './extend.ts';

export type H5 = typeof import('h5wasm');

const BOOKKEEPING =
  /^(CLASS|NAME|DIMENSION_LIST|DIMENSION_LABELS|REFERENCE_LIST|_Netcdf4(Dimid|Coordinates)|_NCProperties|_nc3_strict)$/;
const DIMENSION_ONLY = 'This is a netCDF dimension but not a netCDF variable';
/** Marks a variable that has the name of a dimension without being its coordinate. */
const NAME_PREFIX = /^_nc4_non_coord_/;

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

const toNumberIfExact = (item: unknown): unknown =>
  typeof item === 'bigint' && Number.isSafeInteger(Number(item)) ? Number(item) : item;

/** Reads one group of an open file. */
export class GroupReader {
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
