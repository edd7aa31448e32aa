import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const MOST_LINKS = 40;

const STANDARD_STREAMS = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const DESCRIPTOR = /^\/(?:dev|proc\/(self|thread-self|\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;
const WINDOWS_DEVICE = /^\\\\[.?]\\(?:pipe\\|nul$|con$)/i;

function inspect(path: string, links: number): number | 'device' | undefined {
  if (STANDARD_STREAMS.includes(path)) return STANDARD_STREAMS.indexOf(path);
  if (WINDOWS_DEVICE.test(path)) return 'device';
  const match: (string | undefined)[] | null = DESCRIPTOR.exec(path);
  if (match) {
    const isOfAnother = /^\d/.test(match[1] ?? '') && Number(match[1]) !== process.pid;
    return isOfAnother ? 'device' : Number(match[2]);
  }
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isFIFO() || stats?.isCharacterDevice() || stats?.isBlockDevice()) return 'device';
  if (!stats?.isSymbolicLink() || links === MOST_LINKS) return undefined;
  const directory = realpathSync(dirname(path));
  const real = join(directory, basename(path));
  return inspect(DESCRIPTOR.test(real) ? real : resolve(directory, readlinkSync(path)), links + 1);
}

/**
 * Says whether a path leads to one of this process's descriptors, or to a pipe or a device. To follow
 * `/dev/stdout` to its end would give the file that the shell has opened, which must not be replaced.
 * It blocks, so that writes to regular files take their turns in the order of the calls.
 */
export function specialFile(path: string): number | 'device' | undefined {
  try {
    return inspect(path, 0);
  } catch {
    // Writing to the path will meet the same fault, and report it.
    return undefined;
  }
}
