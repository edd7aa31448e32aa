import { badArgument } from '../errors/checks.ts';
import { isWindows } from './windows.ts';

export function checkString(name: string, param: string, value: unknown): void {
  if (typeof value !== 'string') throw badArgument(name, param, 'a string', value);
}

/** Requires text that can be part of a file's name, and so cannot lead to another directory. */
export function checkNamePart(name: string, param: string, value: unknown): void {
  checkString(name, param, value);
  if (/[/\\\0]/.test(value as string)) {
    throw badArgument(name, param, 'part of a name, without a slash', value, RangeError);
  }
  // NTFS would take what follows for a hidden stream of another file.
  if (isWindows() && (value as string).includes(':')) {
    throw badArgument(name, param, 'part of a name, without a colon', value, RangeError);
  }
}
