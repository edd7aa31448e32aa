import { constants } from 'node:fs';
import { badArgument, checkInteger, checkOptions } from '../../errors/checks.ts';
import type { ByteChunk } from '../../text/chunks.ts';
import { openNameless, readAt, writeAll } from '../descriptors.ts';
import { ASYNC_DISPOSE_KEY } from '../dispose-keys.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { tempName, type TempOptions } from '../paths/temp-name.ts';
import { OperationQueue } from '../queues/operation-queue.ts';
import { about, awaitSteps, call, orUndo, type Steps } from '../steps.ts';
import { bytesOf } from './seekable-file.ts';

/** Where a block lies in a {@link BlockStore}. */
export interface BlockPlace {
  offset: number;
  length: number;
}

/** Options of {@link blockStore}. */
export interface BlockStoreOptions extends TempOptions {
  /** A file to use and keep, after whatever it holds. Only one store may have it open. */
  path?: FilePath | undefined;
}

/** Blocks of bytes on disk. Its operations run in call order, and reject once it is closed. */
export interface BlockStore extends AsyncDisposable {
  /** The bytes stored so far. */
  readonly size: number;
  /** Adds a block. Text is stored as UTF-8. */
  put(data: ByteChunk): Promise<BlockPlace>;
  /** Reads a block, or any other range inside the store. */
  get(place: BlockPlace): Promise<Buffer>;
  /** May be repeated. */
  close(): Promise<void>;
}

/**
 * A place on disk for blocks that would not fit in memory. Its file has no name, so that even a
 * crash leaves nothing behind.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { blockStore } from 'iterloom/fs';
 *
 * await using store = await blockStore();
 * const first = await store.put('alpha');
 * await store.put('beta'); // => { offset: 5, length: 4 }
 * String(await store.get(first)); // => 'alpha'
 * ```
 */
export async function blockStore(options: BlockStoreOptions = {}): Promise<BlockStore> {
  const name = 'blockStore';
  checkOptions(name, options);
  const scratch = tempName(name, options);
  const path = options.path === undefined ? scratch : toPath(name, options.path);
  const flags = constants.O_RDWR | constants.O_CREAT;
  const fd = await awaitSteps(path === scratch ? openNameless(path) : call('open', path, flags));
  let { size } = await awaitSteps(orUndo(call('fstat', fd), () => call('close', fd)));
  const operations = new OperationQueue(name, path);

  function* put(bytes: Uint8Array): Steps<BlockPlace> {
    const offset = size;
    yield* about(path, writeAll(fd, bytes, offset));
    size += bytes.length;
    return { offset, length: bytes.length };
  }
  function* get(place: BlockPlace): Steps<Buffer> {
    const { offset, length } = Object(place) as BlockPlace;
    checkInteger(name, 'offset', offset);
    checkInteger(name, 'length', length);
    if (offset + length > size) {
      throw badArgument(name, 'offset + length', `at most ${size}`, offset + length, RangeError);
    }
    return yield* about(path, readAt(fd, Buffer.allocUnsafe(length), offset));
  }
  const close = (): Promise<void> => operations.close(call('close', fd));
  return {
    get size() {
      return size;
    },
    put: async (data) => operations.run(put(bytesOf(name, data))),
    get: (place) => operations.run(get(place)),
    close,
    [ASYNC_DISPOSE_KEY]: close,
  };
}
