import { fileURLToPath } from 'node:url';
import { badArgument } from '../errors/checks.ts';

/** A path, as a string or a `file:` URL. */
export type FilePath = string | URL;

/** Checks a path argument, and gives it as a string. */
export function toPath(name: string, path: unknown, param = 'path'): string {
  if (typeof path === 'string' && path !== '') return path;
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  throw badArgument(name, param, 'a path or a file URL', path instanceof URL ? path.href : path);
}
