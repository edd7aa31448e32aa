// The NetCDF-4 format, which is HDF5 with some conventions.
import type { ByteSource } from '../sources/byte-source.ts';
import type { StoredFile } from '../stored.ts';
import { sizeBytesIn } from './global-heap.ts';
import { MountedFile } from './mounted-file.ts';
import { Outline } from './outline.ts';
import { readGroup } from './read-group.ts';

/** `superblock` holds the file's bytes from its signature on. */
export async function openHdf5(
  name: string,
  source: ByteSource,
  superblock: Uint8Array,
): Promise<StoredFile> {
  let h5wasm;
  // With the import right inside a `try`, esbuild and webpack accept that it is not installed.
  try {
    h5wasm = await import('h5wasm');
  } catch (cause) {
    const message = `${name}: NetCDF-4 files need the package h5wasm, which did not load. Install it with: npm install h5wasm`;
    throw new Error(message, { cause });
  }
  const file = new MountedFile(await h5wasm.ready, source, sizeBytesIn(superblock));
  try {
    await file.open();
  } catch (error) {
    file.close();
    throw error;
  }
  const outline = new Outline(file);
  return {
    format: 'NetCDF-4',
    size: source.size,
    group: (path, only) => readGroup(file, outline, path, only),
    close: () => file.close(),
  };
}
