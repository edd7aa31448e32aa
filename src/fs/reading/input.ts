import { fileURLToPath } from 'node:url';
import { badArgument } from '../../core/checks.ts';

export function toPath(name: string, path: unknown, param = 'path'): string {
  if (typeof path === 'string') return path;
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  throw badArgument(name, param, 'a path or a file URL', path);
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Names the file in an error of Node's that does not, as those of `read` and zlib do not. */
export function naming(error: unknown, path: string): unknown {
  const failure = error as NodeJS.ErrnoException;
  if (failure.path !== undefined) return error;
  if (failure.code?.startsWith('Z_')) {
    failure.message = `${path}: the gzip data is truncated or damaged (${failure.message})`;
  } else if (!failure.message.startsWith(path)) {
    failure.message += ` '${path}'`;
  }
  return Object.assign(failure, { path });
}
