import { badArgument, checkLimit, checkOptions, describe } from '../../errors/checks.ts';
import { checkName, type Dataset, isNames, listNames } from '../dataset.ts';
import { openClassic } from './classic/open-classic.ts';
import { decode, decodedBytes } from './decode.ts';
import { checkGlobalHeaps } from './hdf5/global-heaps.ts';
import { withHdf5 } from './hdf5/open-hdf5.ts';
import { badFile } from './netcdf-error.ts';
import type { StoredFile } from './stored.ts';

/** Options of `readNetcdf`. */
export interface ReadNetcdfOptions {
  /** The names of the variables to read. The default is all. */
  variables?: readonly string[] | undefined;
  /** The group of a NetCDF-4 file to read, such as `'model/daily'`. The default is the root. */
  group?: string | undefined;
  /**
   * The most memory that the values may take. The default is 1,000 times the file's size, but at
   * least 256 MiB and at most 4 GiB.
   */
  maxBytes?: number | undefined;
}

const NAME = 'readNetcdf';

const OTHER_FORMATS: [signature: string, what: string][] = [
  ['CDF\x05', 'in the 64-bit data format (CDF-5); convert it with "nccopy -k nc4"'],
  ['\x0e\x03\x13\x01', 'HDF4'],
  ['GRIB', 'GRIB'],
  ['\x1f\x8b', 'compressed with gzip; unpack it first'],
  ['BZh', 'compressed with bzip2; unpack it first'],
  ['PK\x03\x04', 'a ZIP archive; unpack it first'],
  ['netcdf ', 'CDL text; convert it with "ncgen"'],
  ['<', 'HTML or XML, perhaps the error page of a download'],
  ['version https://git-lfs', 'a Git LFS pointer; fetch it with "git lfs pull"'],
];
const CLASSIC = ['CDF\x01', 'CDF\x02'];
const HDF5 = '\x89HDF\r\n\x1a\n';

const textAt = (bytes: Uint8Array, offset: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + 32));

/** HDF5's signature may follow a block of the user's own, of 512 bytes times a power of two. */
function findSuperblock(bytes: Uint8Array): number | undefined {
  for (let offset = 0; offset < bytes.length; offset = Math.max(512, 2 * offset)) {
    if (textAt(bytes, offset).startsWith(HDF5)) return offset;
  }
  return undefined;
}

function whyUnreadable(start: string): string {
  if (start === '') return 'the file is empty';
  if ([...CLASSIC, HDF5].some((signature) => signature.startsWith(start))) {
    return 'the file is cut off: it ends inside its signature';
  }
  const known = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  const what = known ? `it is ${known[1]}` : `it starts with ${describe(start.slice(0, 8))}`;
  return `not a classic, 64-bit offset or NetCDF-4 file: ${what}`;
}

function toDataset(
  file: StoredFile,
  names: readonly string[] | undefined,
  maxBytes: number,
): Dataset {
  const known = new Set(file.variables.map(({ name }) => name));
  if (known.size < file.variables.length) {
    throw badFile('the file is corrupt: two variables have the same name');
  }
  const absent = names?.find((name) => !known.has(name));
  if (absent !== undefined) {
    throw new RangeError(
      `${NAME}: there is no variable ${describe(absent)}; the file has ${listNames([...known])}`,
    );
  }
  const wanted = file.variables.filter(({ name }) => names?.includes(name) ?? true);
  const total = wanted.reduce((sum, variable) => sum + decodedBytes(variable), 0);
  if (!(total <= maxBytes)) {
    throw badFile(
      `the variables claim ${total} bytes, more than the limit of ${maxBytes}; unless the file is corrupt, choose some with the variables option or raise maxBytes`,
    );
  }
  const entries = wanted.map((variable) => [variable.name, decode(variable)] as const);
  return { variables: Object.fromEntries(entries), attrs: file.attrs };
}

/**
 * Reads a NetCDF file into memory. Classic and 64-bit offset files need the package `netcdfjs`,
 * NetCDF-4 files `h5wasm`; each is loaded when first needed.
 *
 * `_FillValue` and `missing_value` become NaN, and `scale_factor` and `add_offset` are applied;
 * those attributes are then dropped, and integers that had them become a `Float64Array`. So do
 * 64-bit integers, unless one is beyond 2^53. Text is a `Uint8Array` of its bytes.
 *
 * Rejects with a `NetcdfError` if the file is in another format, cut off, corrupt or larger than
 * `maxBytes`, and with an `Error` that has the install command if a package is missing.
 *
 * @example
 * ```ts
 * import { readNetcdf } from 'iterloom/transect';
 *
 * // A tiny file. Real ones come from `readFile(path)` or `await response.arrayBuffer()`.
 * const file = 'Q0RGAQAAAAAAAAAKAAAAAQAAAAF4AAAAAAAAAgAAAAAAAAAAAAAACwAAAAEAAAABVAAAAAAAAAEAAAAAAAAAAAAAAAAAAAADAAAABAAAAFAAFAAV';
 * const { variables } = await readNetcdf(Uint8Array.from(atob(file), (c) => c.charCodeAt(0)));
 *
 * variables.T; // => { dims: ['x'], shape: [2], data: Int16Array.of(20, 21), attrs: {} }
 * ```
 */
export async function readNetcdf(
  bytes: Uint8Array | ArrayBuffer,
  options: ReadNetcdfOptions = {},
): Promise<Dataset> {
  if (!ArrayBuffer.isView(bytes) && describe(bytes) !== '[object ArrayBuffer]') {
    throw badArgument(NAME, 'bytes', "the file's content as a Uint8Array or ArrayBuffer", bytes);
  }
  const content = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  checkOptions(NAME, options);
  const usualLimit = Math.min(2 ** 32, Math.max(2 ** 28, 1000 * content.length));
  const { variables, group, maxBytes = usualLimit } = options;
  if (variables !== undefined && !isNames(variables)) {
    throw badArgument(NAME, 'variables', 'an array of names', variables);
  }
  if (group !== undefined) checkName(NAME, 'group', group);
  checkLimit(NAME, 'maxBytes', maxBytes);

  const start = textAt(content, 0);
  if (CLASSIC.some((signature) => start.startsWith(signature))) {
    if (group !== undefined && group !== '/') {
      throw new RangeError(
        `${NAME}: there is no group ${describe(group)}; classic files have none`,
      );
    }
    return toDataset(await openClassic(content), variables, maxBytes);
  }
  const superblock = findSuperblock(content);
  if (superblock === undefined) throw badFile(whyUnreadable(start));
  checkGlobalHeaps(content, superblock);
  return withHdf5(content, group, (file) => toDataset(file, variables, maxBytes));
}
