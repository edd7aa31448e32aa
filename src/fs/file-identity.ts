import fs, { type BigIntStats } from 'node:fs';
import { type Steps, twinStep } from './steps.ts';
import { isWindows } from './windows.ts';

/** The numbers that tell one file from another. NTFS uses all 64 bits, more than a double holds. */
export type FileIdentity = Pick<BigIntStats, 'dev' | 'ino'>;

/** `lstat` of a path or `fstat` of a descriptor, with an exact identity. */
export function exactStat(file: string | number): Steps<BigIntStats> {
  const options = { bigint: true } as const;
  return typeof file === 'number'
    ? twinStep(
        () => fs.fstatSync(file, options),
        (done) => fs.fstat(file, options, done),
      )
    : twinStep(
        () => fs.lstatSync(file, options),
        (done) => fs.lstat(file, options, done),
      );
}

export function isSameFile(a: FileIdentity, b: FileIdentity, onWindows = isWindows()): boolean {
  if (a.ino !== b.ino) return false;
  if (!onWindows) return a.dev === b.dev;
  // By path, some versions of libuv give no volume number, or more bits of it than by descriptor.
  return a.dev === 0n || b.dev === 0n || BigInt.asUintN(32, a.dev ^ b.dev) === 0n;
}
