import { finished } from 'node:stream';
import { constants, createGunzip, gunzipSync } from 'node:zlib';
import { gather, prepend } from '../byte-flows.ts';
import { naming } from '../file-errors.ts';
import { type Flow, nextOf } from '../flow.ts';
import { awaiting } from '../steps.ts';

/** The most that is inflated in one step. Deflate expands about a thousandfold at worst. */
const STEP_SIZE = 2 ** 15;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

interface Inflater {
  /** Gives what the next bytes inflate to. Without bytes, checks that the data is complete. */
  inflate(bytes?: Uint8Array): Uint8Array[] | Promise<Uint8Array[]>;
  close(): void;
}

function asyncInflater(): Inflater {
  const output: Uint8Array[] = [];
  const gunzip = createGunzip({ chunkSize: 2 ** 18 });
  let fail: (error: unknown) => void;
  gunzip.on('data', (block: Uint8Array) => output.push(block));
  // zlib does not call back the write that fails.
  gunzip.on('error', (error) => fail(error));
  return {
    inflate: (bytes) =>
      new Promise((resolve, reject) => {
        fail = reject;
        const done = (error?: Error | null): void =>
          error ? reject(error) : resolve(output.splice(0));
        if (bytes) gunzip.write(bytes, done);
        else finished(gunzip.end(), done);
      }),
    close: () => gunzip.destroy(),
  };
}

interface ZlibInternals {
  _handle?: object | null;
  _processChunk?(bytes: Uint8Array, flush: number): Uint8Array;
}

/**
 * zlib has no public way to inflate part of a stream without waiting. `_processChunk`, which Node
 * keeps for the packages that need just this, does, but then closes the native handle. In a
 * runtime that lacks it, the data is inflated whole at its end.
 */
function syncInflater(): Inflater {
  const gunzip = createGunzip({ chunkSize: 2 ** 18 });
  const internals = gunzip as ZlibInternals;
  const handle = internals._handle;
  const held: Uint8Array[] = [];
  return {
    inflate(bytes) {
      if (!handle || !internals._processChunk) {
        if (!bytes) return [gunzipSync(Buffer.concat(held))];
        held.push(Buffer.from(bytes));
        return [];
      }
      Object.assign(handle, { close: () => undefined });
      try {
        const flush = bytes ? constants.Z_NO_FLUSH : constants.Z_FINISH;
        return [internals._processChunk(bytes ?? Buffer.alloc(0), flush)];
      } finally {
        Reflect.deleteProperty(handle, 'close');
        internals._handle = handle;
        gunzip.removeAllListeners('error').on('error', () => undefined);
      }
    },
    close: () => gunzip.destroy(),
  };
}

/** The flow's bytes, inflated if they start as gzip does. A block lasts until the next is read. */
export function* gunzipIfZipped(stored: Flow, isAsync: boolean, place: string): Flow {
  let head = yield* gather(stored, 1);
  if (head.length === 1 && head[0] === 0x1f) head = yield* gather(prepend(head, stored), 2);
  const flow = prepend(head, stored);
  if (!isGzip(head)) return yield* flow;
  const inflater = isAsync ? asyncInflater() : syncInflater();
  function* inflate(bytes?: Uint8Array): Flow {
    try {
      yield* yield* awaiting(() => inflater.inflate(bytes));
    } catch (error) {
      throw naming(error, place);
    }
  }
  try {
    for (let block; (block = yield* nextOf(flow));) {
      for (let at = 0; at < block.length; at += STEP_SIZE) {
        yield* inflate(block.subarray(at, at + STEP_SIZE));
      }
    }
    yield* inflate();
  } finally {
    inflater.close();
  }
}
