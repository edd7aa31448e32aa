import type { Group } from 'h5wasm';
import { describe } from '../../../errors/checks.ts';
import { listNames } from '../../dataset.ts';
import { badFile, missingPeer } from '../netcdf-error.ts';
import type { StoredFile } from '../stored.ts';
import { GroupReader, type H5 } from './group-reader.ts';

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
