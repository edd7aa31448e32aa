import { describe } from '../../errors/checks.ts';
import { openClassic } from './classic/open-classic.ts';
import { openHdf5 } from './hdf5/open-hdf5.ts';
import { badFile, NetcdfError } from './netcdf-error.ts';
import { type ByteSource, readBytes } from './sources/byte-source.ts';
import { type NetcdfSource, type NetcdfSourceOptions, openSource } from './sources/open-source.ts';
import type { StoredFile } from './stored.ts';

const OTHER_FORMATS: [signature: string, what: string][] = [
  ['\x0e\x03\x13\x01', 'HDF4'],
  ['GRIB', 'GRIB'],
  ['\x1f\x8b', 'compressed with gzip; unpack it first'],
  ['BZh', 'compressed with bzip2; unpack it first'],
  ['PK\x03\x04', 'a ZIP archive; unpack it first'],
  ['netcdf ', 'CDL text; convert it with "ncgen"'],
  ['<', 'HTML or XML, perhaps the error page of a download'],
  ['version https://git-lfs', 'a Git LFS pointer; fetch it with "git lfs pull"'],
];
const CLASSIC = ['CDF\x01', 'CDF\x02', 'CDF\x05'];
const HDF5 = '\x89HDF\r\n\x1a\n';
const SIGNATURE_BYTES = 32;

function whyUnreadable(start: string): string {
  if (start === '') return 'the file is empty';
  if ([...CLASSIC, HDF5].some((signature) => signature.startsWith(start))) {
    return 'the file is cut off: it ends inside its signature';
  }
  const known = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  const what = known ? `it is ${known[1]}` : `it starts with ${describe(start.slice(0, 8))}`;
  return `not a NetCDF file: ${what}`;
}

async function openFile(name: string, source: ByteSource): Promise<StoredFile> {
  const start = String.fromCharCode(...(await readBytes(source, 0, SIGNATURE_BYTES)));
  if (CLASSIC.some((signature) => start.startsWith(signature))) return openClassic(source);
  // HDF5's signature may follow a block of the user's own, of 512 bytes times a power of two.
  for (let offset = 0; offset < source.size; offset = Math.max(512, 2 * offset)) {
    const bytes = await readBytes(source, offset, SIGNATURE_BYTES);
    if (String.fromCharCode(...bytes).startsWith(HDF5)) return openHdf5(name, source, bytes);
  }
  throw badFile(whyUnreadable(start));
}

/** Keeps a file of any format open for as long as `use` runs. */
export async function withFile<T>(
  name: string,
  source: NetcdfSource,
  options: NetcdfSourceOptions,
  use: (file: StoredFile) => Promise<T>,
): Promise<T> {
  let bytes: ByteSource | undefined;
  let file: StoredFile | undefined;
  try {
    bytes = await openSource(name, source, options);
    file = await openFile(name, bytes);
    return await use(file);
  } catch (error) {
    throw error instanceof NetcdfError ? badFile(`${name}: ${error.message}`, error.cause) : error;
  } finally {
    try {
      file?.close?.();
    } finally {
      bytes?.close?.();
    }
  }
}
