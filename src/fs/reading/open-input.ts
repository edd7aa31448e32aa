import type { FileHandle } from 'node:fs/promises';
import { badArgument, checkInteger } from '../../errors/checks.ts';
import { isUrl } from '../../values/built-ins.ts';
import { toPath } from '../file-path.ts';
import type { ByteSource } from './byte-source.ts';
import { FileSource } from './file-source.ts';
import { StreamSource } from './stream-source.ts';

export function isFileHandle(value: unknown): value is FileHandle {
  return typeof (value as Partial<FileHandle> | undefined)?.readableWebStream === 'function';
}

export function byteSource(name: string, input: unknown, isAsync = true): ByteSource {
  if (typeof input === 'string' || isUrl(input)) {
    return new FileSource(toPath(name, input, 'input'), isAsync);
  }
  if (typeof input === 'number' || isFileHandle(input)) {
    const fd = typeof input === 'number' ? input : input.fd;
    checkInteger(name, 'the descriptor', fd);
    return new FileSource(input, isAsync);
  }
  if (isAsync && typeof input === 'object' && input !== null) return new StreamSource(name, input);
  const expected = `a path, a file URL${isAsync ? ', a descriptor or bytes' : ' or a descriptor'}`;
  throw badArgument(name, 'input', expected, input);
}
