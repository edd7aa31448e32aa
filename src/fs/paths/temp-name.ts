import { randomBytes } from 'node:crypto';
import { tmpdir } from 'node:os';
import { sep } from 'node:path';
import { checkNamePart } from '../checks.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from './real-target.ts';

/** Where a temporary file goes, and what it is called. The middle of its name is random. */
export interface TempOptions {
  /** By default the system's temporary directory. */
  directory?: FilePath | undefined;
  /** The start of the name. */
  prefix?: string | undefined;
  /** The end of the name, such as an extension. */
  suffix?: string | undefined;
}

/** An absolute path that nobody else can guess. */
export function tempName(name: string, options: TempOptions): string {
  const { directory = tmpdir(), prefix = 'tmp-', suffix = '' } = options;
  checkNamePart(name, 'prefix', prefix);
  checkNamePart(name, 'suffix', suffix);
  const parent = anchor(toPath(name, directory, 'directory'));
  return (
    (parent.endsWith(sep) ? parent : parent + sep) +
    prefix +
    randomBytes(8).toString('hex') +
    suffix
  );
}
