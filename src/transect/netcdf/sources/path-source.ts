import { badFile } from '../netcdf-error.ts';
import { type ByteSource, bytesSource } from './byte-source.ts';

type FileSystem = typeof import('node:fs');

/** The most that Node reads in one call is just under 2 GiB. */
const MAX_READ = 2 ** 30;

/** `undefined` in a browser. An `import` of the module, even a dynamic one, would stop bundlers. */
export function findFileSystem(): FileSystem | undefined {
  const runtime = globalThis as { process?: { getBuiltinModule?: (id: string) => unknown } };
  return runtime.process?.getBuiltinModule?.('node:fs') as FileSystem | undefined;
}

/** Reads are synchronous, since the HDF5 library cannot wait. */
export async function pathSource(fs: FileSystem, path: string | URL): Promise<ByteSource> {
  // A pipe has no offsets to read at.
  if (!(await fs.promises.stat(path)).isFile()) {
    return bytesSource(await fs.promises.readFile(path));
  }
  const descriptor = fs.openSync(path, 'r');
  return {
    size: fs.fstatSync(descriptor).size,
    isAsync: false,
    read(offset, target) {
      for (let done = 0; done < target.length;) {
        const length = Math.min(MAX_READ, target.length - done);
        const count = fs.readSync(descriptor, target, done, length, offset + done);
        if (count === 0) throw badFile('the file was cut off while it was being read');
        done += count;
      }
    },
    close: () => fs.closeSync(descriptor),
  };
}
