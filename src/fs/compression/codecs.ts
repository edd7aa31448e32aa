import zlib from 'node:zlib';
import type { Compression, Format } from './formats.ts';
import { ZlibPump, type ZlibStream } from './zlib-pump.ts';
import { DEFAULT_WINDOW_LOG } from './zstd-window.ts';

const CHUNK_SIZE = 2 ** 18;

/** Brotli's own default, 11, is for assets that are compressed once, and takes seconds a megabyte. */
const BROTLI_QUALITY = 5;

/** What `node:zlib` has from Node 22.15 on. */
interface Zstd {
  createZstdCompress(options: object): ZlibStream;
  createZstdDecompress(options: object): ZlibStream;
  zstdCompressSync(bytes: Uint8Array, options: object): Buffer;
  zstdDecompressSync(bytes: Uint8Array, options: object): Buffer;
  constants: Record<'ZSTD_e_end' | 'ZSTD_c_checksumFlag' | 'ZSTD_d_windowLogMax', number>;
}

const zstd = (): Zstd => zlib as unknown as Zstd;

export function isSupported(format: Format): format is Compression {
  return format === 'zstd'
    ? 'createZstdCompress' in zlib
    : format === 'gzip' || format === 'brotli';
}

/** The error for a format that `isSupported` refuses. */
export function unsupported(path: string, format: Format, verb: string, remedy: string): Error {
  const limit = format === 'zstd' ? ' by this runtime (it takes Node 22.15 or later)' : '';
  const message = `${path}: ${format} data cannot be ${verb}${limit}; ${remedy}`;
  return Object.assign(new Error(message), { code: 'ENOTSUP', path });
}

export function decompressing(format: Compression, zstdWindowLog = DEFAULT_WINDOW_LOG): ZlibPump {
  const options = { chunkSize: CHUNK_SIZE };
  const { Z_FINISH, BROTLI_OPERATION_FINISH } = zlib.constants;
  if (format === 'gzip') return new ZlibPump(zlib.createGunzip(options), Z_FINISH, zlib.gunzipSync);
  if (format === 'brotli') {
    const stream = zlib.createBrotliDecompress(options);
    return new ZlibPump(stream, BROTLI_OPERATION_FINISH, zlib.brotliDecompressSync);
  }
  const { ZSTD_d_windowLogMax, ZSTD_e_end } = zstd().constants;
  const params = { [ZSTD_d_windowLogMax]: zstdWindowLog };
  const whole = (bytes: Uint8Array): Buffer => zstd().zstdDecompressSync(bytes, { params });
  return new ZlibPump(zstd().createZstdDecompress({ ...options, params }), ZSTD_e_end, whole);
}

export function compressing(format: 'brotli' | 'zstd'): ZlibPump {
  if (format === 'brotli') {
    const { BROTLI_PARAM_QUALITY, BROTLI_OPERATION_FINISH } = zlib.constants;
    const options = { params: { [BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } };
    const whole = (bytes: Uint8Array): Buffer => zlib.brotliCompressSync(bytes, options);
    return new ZlibPump(zlib.createBrotliCompress(options), BROTLI_OPERATION_FINISH, whole);
  }
  const { ZSTD_c_checksumFlag, ZSTD_e_end } = zstd().constants;
  const options = { params: { [ZSTD_c_checksumFlag]: 1 } };
  const whole = (bytes: Uint8Array): Buffer => zstd().zstdCompressSync(bytes, options);
  return new ZlibPump(zstd().createZstdCompress(options), ZSTD_e_end, whole);
}
