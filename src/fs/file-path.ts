import { fileURLToPath } from 'node:url';
import { badArgument } from '../errors/checks.ts';
import { isUrl } from '../values/built-ins.ts';

/** A path, as a string or a `file:` URL. */
export type FilePath = string | URL;

/** Checks a path argument, and gives it as a string. */
export function toPath(name: string, path: unknown, param = 'path'): string {
  if (typeof path === 'string' && path !== '') return path;
  if (isUrl(path) && path.protocol === 'file:') return fileURLToPath(path.href);
  throw badArgument(name, param, 'a path or a file URL', isUrl(path) ? path.href : path);
}
