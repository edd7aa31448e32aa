import { checkOptionalSignal } from '../../../errors/check-signal.ts';
import { badArgument } from '../../../errors/checks.ts';
import { isArrayBuffer, isUrl } from '../../../values/built-ins.ts';
import { isRecord } from '../../dataset.ts';
import { blobSource, type ByteSource, bytesSource } from './byte-source.ts';
import { findFileSystem, pathSource } from './path-source.ts';
import { urlSource } from './url-source.ts';

/**
 * Where a NetCDF file is: its bytes, a `Blob` or `File`, a URL, or a path. In a browser, a string
 * is always a URL, which may be relative.
 */
export type NetcdfSource = Uint8Array | ArrayBuffer | Blob | URL | string;

/** Options of every function that opens a NetCDF file. */
export interface NetcdfSourceOptions {
  /** For a URL, headers to send with each request, such as `Authorization`. */
  headers?: Record<string, string> | undefined;
  /** Cancels the reading, which then rejects with the signal's `reason`. */
  signal?: AbortSignal | undefined;
}

const isBlob = (value: unknown): value is Blob =>
  isRecord(value) &&
  typeof value.size === 'number' &&
  typeof value.slice === 'function' &&
  typeof value.arrayBuffer === 'function';

async function open(
  name: string,
  source: NetcdfSource,
  options: NetcdfSourceOptions,
): Promise<ByteSource> {
  if (ArrayBuffer.isView(source)) {
    return bytesSource(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  }
  if (isArrayBuffer(source)) return bytesSource(new Uint8Array(source));
  if (isBlob(source)) return blobSource(source);
  const address: unknown = isUrl(source) ? source.href : source;
  // A file that was read as text by mistake has NULs, which no path has.
  if (typeof address !== 'string' || address === '' || address.includes('\0')) {
    throw badArgument(name, 'source', 'a path, URL, Blob, Uint8Array or ArrayBuffer', source);
  }
  const fs = findFileSystem();
  if (fs && /^file:/i.test(address)) return pathSource(fs, new URL(address));
  const isRemote = isUrl(source) || /^(blob:|data:|[a-z][a-z\d+]+:\/\/)/i.test(address);
  return fs && !isRemote ? pathSource(fs, address) : urlSource(address, options);
}

export async function openSource(
  name: string,
  source: NetcdfSource,
  options: NetcdfSourceOptions,
): Promise<ByteSource> {
  const { headers, signal } = options;
  if (headers !== undefined && !isRecord(headers)) {
    throw badArgument(name, 'headers', 'an object', headers);
  }
  checkOptionalSignal(name, signal);
  signal?.throwIfAborted();
  const opened = await open(name, source, options);
  return {
    ...opened,
    read(offset, target) {
      signal?.throwIfAborted();
      return opened.read(offset, target);
    },
  };
}
