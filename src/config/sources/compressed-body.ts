// Node's `fetch` decompresses as much as it is sent, and takes a stream that stops halfway for a
// whole one. Only its dispatcher sees the bytes as they came. The global dispatcher still makes the
// request, so that a proxy or a certificate that the program has set there applies.
import zlib from 'node:zlib';
import { hasCode } from '../../fs/file-errors.ts';

type Handler = Record<string, ((...args: unknown[]) => unknown) | undefined>;

interface Dispatcher {
  isMockActive?: boolean;
  dispatch(options: unknown, handler: Handler): boolean;
}

type Decompress = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

/** Room for what compression adds to data that it cannot shrink. */
const OVERHEAD = 65_536;

const isBun = (): boolean => 'bun' in process.versions;

const globalDispatcher = (version: 1 | 2): Dispatcher | undefined =>
  Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`)) as
    Dispatcher | undefined;

function decompressorOf(coding: string, bytes: Buffer): Decompress | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return zlib.gunzipSync;
  // Some servers leave out the zlib header.
  if (coding === 'deflate') return (bytes[0] & 0x0f) === 8 ? zlib.inflateSync : zlib.inflateRawSync;
  if (coding === 'br') return zlib.brotliDecompressSync;
  return coding === 'zstd'
    ? (zlib as { zstdDecompressSync?: Decompress }).zstdDecompressSync
    : undefined;
}

/** The bytes of one response before `fetch` decompresses them. */
export class CompressedBody {
  private readonly chunks: Buffer[] = [];
  private readonly limit: number;
  private length = 0;

  constructor(maxBytes: number) {
    this.limit = Math.min(maxBytes + OVERHEAD, 2 ** 31 - 1);
  }

  /** The options that make `fetch` show the bytes. Deno needs none, as it refuses a cut body. */
  fetchOptions(): object {
    if (isBun()) return { decompress: false };
    const newest = globalDispatcher(2) ?? globalDispatcher(1);
    if (!newest) return {};
    const dispatch = (options: unknown, handler: Handler): boolean => {
      // The second version of the interface renamed the handler's methods.
      const isFirstVersion = 'onData' in handler;
      const method = isFirstVersion ? 'onData' : 'onResponseData';
      const receive = handler[method];
      const keep = (chunk: unknown): void => this.keep(chunk as Uint8Array);
      handler[method] = function (this: unknown, ...args) {
        keep(args.at(-1));
        return receive?.apply(this, args);
      };
      return ((isFirstVersion ? globalDispatcher(1) : undefined) ?? newest).dispatch(
        options,
        handler,
      );
    };
    return { dispatcher: { dispatch, isMockActive: newest.isMockActive } };
  }

  /** The content of a body that `fetch` has given as `received`. Throws unless it is whole. */
  content(received: Buffer, contentEncoding: string | null, tooLarge: () => Error): Buffer {
    if (contentEncoding === null) return received;
    let bytes: Buffer = isBun() ? received : Buffer.concat(this.chunks);
    if (bytes.length === 0) return received;
    for (const coding of contentEncoding.toLowerCase().split(',').reverse()) {
      const decompress = decompressorOf(coding.trim(), bytes);
      if (!decompress) return received;
      try {
        bytes = decompress(bytes, { maxOutputLength: this.limit });
      } catch (error) {
        if (hasCode(error, ['ERR_BUFFER_TOO_LARGE'])) throw tooLarge();
        throw new Error(`its ${coding.trim()} body is cut short or damaged`, { cause: error });
      }
    }
    return isBun() ? bytes : received;
  }

  private keep(chunk: Uint8Array): void {
    if (this.length <= this.limit) this.chunks.push(Buffer.from(chunk));
    this.length += chunk.length;
  }
}
