// A holder listens on a Unix socket beside its lock. The kernel closes the socket when the holder
// ends, so a refused connection shows its death to a waiter that cannot see its process.
import { constants } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { dirname, join } from 'node:path';
import { withFile } from '../descriptors.ts';
import { hasCode } from '../file-errors.ts';
import { exactStat } from '../file-identity.ts';
import { attempt, awaiting, call, type Steps } from '../steps.ts';
import { bootId, type Verdict } from './owner.ts';

/** The field `socket` of an owner file: see docs/locking.md. */
export interface BeaconRecord {
  name: string;
  boot: string;
  device: string;
  inode: string;
}

/** A socket that is listening. */
export interface Beacon {
  record: BeaconRecord;
  /** Closes and removes it. Never fails. */
  stop(): Steps;
}

/** NFS, SMB, CIFS, SMB2, Ceph, 9P and FUSE, on which one file may be two to the kernel. */
const REMOTE_TYPES = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0xc36400, 0x1021997, 0x65735546];

/** Linux's `O_PATH`, which needs no right to list the directory. */
const PATH_ONLY = 0o10000000;

const ignore = (): void => undefined;

export const beaconName = (token: string): string => `.lock-${token}.sock`;

/** A socket's address holds about 100 bytes, so it leads through a descriptor of its directory. */
function withAddress<R>(
  directory: string,
  name: string,
  use: (address: string) => Promise<R>,
): Steps<R> {
  return withFile(directory, PATH_ONLY | constants.O_DIRECTORY, (fd) =>
    awaiting(() => use(`/proc/self/fd/${fd}/${name}`)),
  );
}

function listen(server: Server, path: string): Promise<void> {
  // Without `exclusive`, a cluster's primary would listen in the worker's place.
  return new Promise((resolve, reject) => {
    server
      .on('error', reject)
      .listen({ path, exclusive: true, writableAll: true }, resolve)
      .unref();
  });
}

/**
 * Starts to listen beside `prepared`, a new directory of our own. Gives undefined where that cannot
 * be done, since a lock is safe without it.
 */
export function* startBeacon(prepared: string, token: string): Steps<Beacon | undefined> {
  const boot = bootId();
  if (!boot) return undefined;
  const name = beaconName(token);
  const [first, path] = [join(prepared, name), join(dirname(prepared), name)];
  const server = createServer((connection) => connection.destroy());
  function* stop(): Steps {
    server.close(ignore);
    yield* attempt(call('unlink', path));
  }
  try {
    yield* withAddress(prepared, name, (address) => listen(server, address));
    const { dev, ino } = yield* exactStat(first);
    // Node removes a socket by its first name when it exits, and the proof must outlast that.
    yield* call('rename', first, path);
    return { record: { name, boot, device: String(dev), inode: String(ino) }, stop };
  } catch {
    yield* stop();
    yield* attempt(call('unlink', first));
    return undefined;
  }
}

function knock(path: string): Promise<Verdict> {
  return new Promise((resolve) => {
    const socket = connect(path, () => {
      socket.destroy();
      resolve('alive');
    });
    // A holder that is stopped or busy lets its queue of connections fill up.
    socket.on('error', (error) => {
      if (hasCode(error, ['ECONNREFUSED'])) resolve('dead');
      else resolve(hasCode(error, ['EAGAIN']) ? 'alive' : 'unknown');
    });
  });
}

/** Whether the holder with `token` still listens in `directory`. `'dead'` is said only on proof. */
export function* askBeacon(directory: string, token: string, given: unknown): Steps<Verdict> {
  const { name, boot, device, inode } = Object(given) as Partial<BeaconRecord>;
  // Any socket refuses a connection from another kernel, or through another copy of its file.
  if (name !== beaconName(token) || !boot || boot !== bootId()) return 'unknown';
  try {
    const stats = yield* exactStat(join(directory, name));
    const isTheirs =
      stats.isSocket() && String(stats.dev) === device && String(stats.ino) === inode;
    if (!isTheirs) return 'unknown';
    const verdict = yield* withAddress(directory, name, knock);
    if (verdict !== 'dead') return verdict;
    const { type } = yield* awaiting(() => statfs(directory));
    return REMOTE_TYPES.includes(type >>> 0) ? 'unknown' : 'dead';
  } catch {
    return 'unknown';
  }
}
