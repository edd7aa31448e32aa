// Shows a source to the HDF5 library as a file in h5wasm's own file system. That one is in memory
// on every runtime, so a link inside the file reaches no real file.
import { isError } from '../../../errors/is-error.ts';
import { badFile, NetcdfError } from '../netcdf-error.ts';
import type { ByteSource } from '../sources/byte-source.ts';
import { BlockCache, CacheMiss } from './block-cache.ts';
import { checkHeap, heapSize } from './global-heap.ts';

export type Library = Awaited<(typeof import('h5wasm'))['ready']>;

type Transfer = (
  stream: unknown,
  heap: Int8Array,
  at: number,
  length: number,
  position: number,
) => number;

interface Channel {
  stream_ops: { read: Transfer; write: Transfer };
}

/** What is used of Emscripten's file system, beyond its declared types. */
interface Files {
  streams: Channel[];
  ErrnoError: new (code: number) => Error;
  create(path: string): Channel & { usedBytes: number };
  unlink(path: string): void;
}

const STDERR = 2;
/** The code of an input or output error in WASI. */
const EIO = 29;

/** HDF5 reports a whole stack of calls, of which the last has the cause. */
function explain(report: string): NetcdfError {
  const stack = report.split('HDF5-DIAG').find(Boolean) ?? report;
  const cause = new Error(report);
  if (/filter|plugin/.test(stack) && /not registered|can't find plugin/.test(stack)) {
    return badFile('a variable is compressed with a filter that h5wasm lacks', cause);
  }
  const reason = [...stack.matchAll(/\(\): (.+)/g)].at(-1)?.[1] ?? stack;
  const state = reason.includes('truncated') ? 'cut off' : 'cut off or corrupt';
  return badFile(`the file is ${state} (${reason})`, cause);
}

let mounted = 0;

export class MountedFile {
  readonly library: Library;
  readonly source: ByteSource;
  /** The library's handle, once the file is open. */
  id = -1n;
  private readonly files: Files;
  private readonly path = `/iterloom-${++mounted}.nc`;
  private readonly cache: BlockCache | undefined;
  private readonly sizeBytes: number;
  /** What reading the source threw during the call under way. */
  private failures: unknown[] = [];

  constructor(library: Library, source: ByteSource, sizeBytes: number) {
    this.library = library;
    this.source = source;
    this.sizeBytes = sizeBytes;
    this.cache = source.isAsync ? new BlockCache(source) : undefined;
    this.files = library.FS as unknown as Files;
    const node = this.files.create(this.path);
    node.usedBytes = source.size;
    node.stream_ops = {
      ...node.stream_ops,
      read: (_, heap, at, length, position) => {
        const available = Math.max(0, Math.min(length, source.size - position));
        this.serve(position, new Uint8Array(heap.buffer, at, available));
        return available;
      },
    };
  }

  async open(): Promise<void> {
    this.id = await this.call((h5) => h5.open(this.path, h5.H5F_ACC_RDONLY, false, -1, -1));
  }

  close(): void {
    try {
      if (this.id >= 0n) this.attempt((h5) => h5.close_file(this.id));
    } finally {
      this.files.unlink(this.path);
    }
  }

  /**
   * Makes one call of the library, which cannot wait for bytes. If it needs some that have not
   * been fetched it gets a read error, and is made again when they have come.
   */
  async call<T>(action: (library: Library) => T): Promise<T> {
    for (this.cache?.trim(); ;) {
      try {
        return this.attempt(action);
      } catch (error) {
        if (!(error instanceof CacheMiss)) throw error;
        await this.cache?.fetch(error);
      }
    }
  }

  /**
   * Like `call`, for an action that writes into memory. That starts out as copies of `fill`, or
   * zeros: the library leaves it untouched where a variable without a fill value was not written.
   */
  callWithMemory<T>(
    length: number,
    fill: Uint8Array | undefined,
    action: (library: Library, pointer: number) => T,
  ): Promise<T> {
    return this.call((h5) => {
      const pointer = length < 2 ** 31 ? h5._malloc(Math.max(1, length)) : 0;
      if (pointer === 0) throw badFile(`h5wasm has no memory for ${length} bytes`);
      try {
        const memory = h5.HEAPU8.subarray(pointer, pointer + length);
        if (fill) {
          memory.set(fill);
          for (let done = fill.length; done < length; done *= 2) memory.copyWithin(done, 0, done);
        } else memory.fill(0);
        return action(h5, pointer);
      } finally {
        h5._free(pointer);
      }
    });
  }

  /**
   * Errors are taken from what the library prints. h5wasm can throw them instead, but an exception
   * skips its cleaning up, which leaks handles and stack each time.
   */
  private attempt<T>(action: (library: Library) => T): T {
    const stderr = this.files.streams[STDERR];
    const { stream_ops: usual } = stderr;
    let report = '';
    stderr.stream_ops = {
      ...usual,
      write(_, heap, at, length) {
        report += new TextDecoder().decode(new Uint8Array(heap.buffer, at, length));
        return length;
      },
    };
    this.failures = [];
    this.library.deactivate_throwing_error_handler();
    try {
      const result = action(this.library);
      if (report === '' && this.failures.length === 0) return result;
    } catch (error) {
      if (error instanceof NetcdfError) this.failures.push(error);
      report ||= isError(error) ? error.message : String(error);
    } finally {
      stderr.stream_ops = usual;
    }
    throw this.failures.length > 0 ? this.failures[0] : explain(report);
  }

  private serve(offset: number, target: Uint8Array): void {
    const reader = this.cache ?? this.source;
    try {
      void reader.read(offset, target);
      const size = heapSize(target, this.sizeBytes);
      // Values of a variable may spell the signature, but hardly with a size that fits.
      if (size === 0 || offset + size > this.source.size) return;
      const heap = new Uint8Array(size);
      void reader.read(offset, heap);
      checkHeap(heap, offset, this.sizeBytes);
    } catch (error) {
      this.failures.push(error);
      throw new this.files.ErrnoError(EIO);
    }
  }
}
