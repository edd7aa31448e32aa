// The groups and arrays of a file, and the "dimension scales" that stand for NetCDF's dimensions.
import type { Metadata } from 'h5wasm';
import { badFile } from '../netcdf-error.ts';
import { readAttributes } from './attributes.ts';
import type { MountedFile } from './mounted-file.ts';

const DIMENSION_ONLY = 'This is a netCDF dimension but not a netCDF variable';
/** Links can make a group its own descendant. */
const MAX_DEPTH = 32;

/** What HDF5 calls a dataset. */
export interface StoredArray {
  path: string;
  metadata: Metadata;
  /** How far it was written. */
  shape: number[];
  /** For each axis the path of its scale, or in plain HDF5 a made-up name. */
  dimensions: string[];
  isScale: boolean;
  isVariable: boolean;
}

export interface Listing {
  arrays: StoredArray[];
  subgroups: string[];
  /** Its own and its parents' scales by their `_Netcdf4Dimid`; `undefined` if two claim one. */
  scalesById: Map<unknown, StoredArray | undefined>;
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const isUnlimited = ({ metadata, shape }: StoredArray): boolean =>
  metadata.maxshape?.[0] !== shape[0];

/** Plain HDF5 names no dimensions, so those of one size count as one. */
function madeUpName(shape: number[], axis: number): string {
  const repeats = shape.slice(0, axis).filter((size) => size === shape[axis]).length;
  return `dim_${shape[axis]}${repeats > 0 ? `_${repeats}` : ''}`;
}

/** Lists each group when it is first needed. */
export class Outline {
  private readonly file: MountedFile;
  private readonly listings = new Map<string, Listing>();
  private readonly trees = new Map<string, StoredArray[]>();

  constructor(file: MountedFile) {
    this.file = file;
  }

  async list(group: string): Promise<Listing> {
    const listing = this.listings.get(group) ?? (await this.read(group));
    this.listings.set(group, listing);
    return listing;
  }

  /** The arrays of a group and of all groups below it. */
  async arraysBelow(group: string): Promise<StoredArray[]> {
    const known = this.trees.get(group);
    if (known) return known;
    const { arrays, subgroups } = await this.list(group);
    const lists = [arrays];
    for (const name of subgroups) lists.push(await this.arraysBelow(`${group}/${name}`));
    const all = lists.flat();
    this.trees.set(group, all);
    return all;
  }

  private async read(group: string): Promise<Listing> {
    const { file } = this;
    // A group takes far more than 32 bytes, unless it is reached again and again through links.
    if (group.split('/').length > MAX_DEPTH + 1 || this.listings.size * 32 > file.source.size) {
      throw badFile(`the file's groups contain themselves, or nest more than ${MAX_DEPTH} deep`);
    }
    const scalesById = new Map(group === '' ? [] : (await this.list(parentOf(group))).scalesById);
    const listing: Listing = { arrays: [], subgroups: [], scalesById };
    for (const name of await file.call((h5) => h5.get_names(file.id, group || '/', false))) {
      const path = `${group}/${name}`;
      const type = await file.call((h5) => h5.get_type(file.id, path));
      if (type === file.library.H5G_GROUP) listing.subgroups.push(name);
      if (type !== file.library.H5G_DATASET) continue;
      const metadata = await file.call((h5) => h5.get_dataset_metadata(file.id, path));
      const scaleName = await file.call((h5) => h5.get_scale_name(file.id, path));
      const { shape } = metadata;
      if (!shape) continue;
      const isScale = scaleName !== null && shape.length > 0;
      const isVariable = !scaleName?.startsWith(DIMENSION_ONLY);
      const array = { path, metadata, shape, dimensions: [], isScale, isVariable };
      listing.arrays.push(array);
      const id = isScale ? await this.attribute(path, '_Netcdf4Dimid') : undefined;
      if (id !== undefined) scalesById.set(id, scalesById.has(id) ? undefined : array);
    }
    for (const array of listing.arrays)
      array.dimensions = await this.dimensionsOf(array, scalesById);
    return listing;
  }

  private async dimensionsOf(
    array: StoredArray,
    scalesById: Listing['scalesById'],
  ): Promise<string[]> {
    const { file } = this;
    const { path, shape, isScale } = array;
    // Recent files list the scales by id. That is far quicker to read than HDF5's own links, and a
    // scale with several dimensions has nothing else, since no scale can be attached to another.
    const ids = [await this.attribute(path, '_Netcdf4Coordinates')].flat();
    const dimensions: string[] = [];
    for (const axis of shape.keys()) {
      const listed = isScale && axis === 0 ? array : scalesById.get(ids[axis]);
      const fits = listed && (isScale || isUnlimited(listed) || listed.shape[0] === shape[axis]);
      const scale = fits
        ? listed.path
        : (await file.call((h5) => h5.get_attached_scales(file.id, path, axis))).at(0);
      dimensions.push(scale ?? madeUpName(shape, axis));
    }
    return dimensions;
  }

  private async attribute(path: string, name: string): Promise<unknown> {
    return (await readAttributes(this.file, path, (other) => other === name)).attrs[name];
  }
}
