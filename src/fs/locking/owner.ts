import { createHmac } from 'node:crypto';
import { readFileSync, readlinkSync, statSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { hasCode } from '../file-errors.ts';

/** Who holds a lock. */
export interface LockHolder {
  /** The name of its host. */
  host: string;
  /** Its process id, as it sees it. */
  pid: number;
  /** When it took the lock, in milliseconds since 1970 by its own clock. */
  since: number;
}

export const describeHolder = (holder: LockHolder | undefined): string =>
  holder
    ? `process ${holder.pid} on ${holder.host} since ${new Date(holder.since).toISOString()}`
    : 'an unknown owner';

/** What sets a thread on Linux apart from every other that has run or will. */
interface LinuxIdentity {
  machine: string;
  boot: string;
  /** Ids and start times mean something only inside these. */
  namespaces: string;
  processStart: string;
  thread: number;
  threadStart: string;
}

/** The content of an owner file: see docs/locking.md. */
export interface Owner extends LockHolder {
  version: 1;
  platform: string;
  linux?: LinuxIdentity | undefined;
  socket?: unknown;
}

export type Verdict = 'alive' | 'dead' | 'unknown';

/** `PF_EXITING` and `PF_SIGNALED` of the kernel's task flags. */
const EXITING = 0x404;

function orEmpty(read: () => string): string {
  try {
    return read().trim();
  } catch {
    return '';
  }
}

/** Files of `/proc` are in memory, and `thread-self` must be read on this very thread. */
const readSystem = (path: string): string => orEmpty(() => readFileSync(path, 'latin1'));
const readLink = (path: string): string => orEmpty(() => readlinkSync(path));

function readTask(
  path: string,
): { state: string; flags: number; threads: number; start: string } | undefined {
  const text = readSystem(`${path}/stat`);
  // The command's name comes before these fields, and may hold spaces and brackets.
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  if (fields.length < 20) return undefined;
  return {
    state: fields[0],
    flags: Number(fields[6]),
    threads: Number(fields[17]),
    start: fields[19],
  };
}

let knownBoot: string | undefined;

/** Tells this run of this kernel from all others. Empty where there is no `/proc`. */
export const bootId = (): string =>
  process.platform === 'linux' ? (knownBoot ||= readSystem('/proc/sys/kernel/random/boot_id')) : '';

function identify(): LinuxIdentity | undefined {
  const [pid, , thread] = readLink('/proc/thread-self').split('/');
  const boot = bootId();
  const pids = readLink('/proc/self/ns/pid');
  const processStart = readTask('/proc/self')?.start;
  const threadStart = readTask('/proc/thread-self')?.start;
  // A `/proc` that was mounted in another namespace tells of other processes.
  if (Number(pid) !== process.pid || !boot || !pids || !processStart || !threadStart)
    return undefined;
  const machine = readSystem('/etc/machine-id');
  return {
    // The id itself is meant to stay on its machine.
    machine: machine && createHmac('sha256', machine).update('iterloom').digest('hex').slice(0, 32),
    boot,
    namespaces: `${pids} ${readLink('/proc/self/ns/time')}`.trim(),
    processStart,
    thread: Number(thread),
    threadStart,
  };
}

let identity: LinuxIdentity | undefined;

export function currentOwner(): Owner {
  const { platform, pid } = process;
  identity ??= platform === 'linux' ? identify() : undefined;
  return { version: 1, host: hostname(), pid, since: Date.now(), platform, linux: identity };
}

/** Reads an owner file, unless it is of another version or no owner file at all. */
export function parseOwner(text: string): Owner | undefined {
  try {
    const owner = JSON.parse(text) as Partial<Record<keyof Owner, unknown>>;
    const { version, host, pid, since } = owner;
    const isValid = typeof host === 'string' && Number.isInteger(pid) && (pid as number) > 0;
    const hasTime = typeof since === 'number' && !Number.isNaN(new Date(since).getTime());
    return version === 1 && isValid && hasTime ? (owner as Owner) : undefined;
  } catch {
    return undefined;
  }
}

function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !hasCode(error, ['ESRCH']);
  }
}

/** Only `ENOENT` proves that a thread is gone: a read can also fail for want of descriptors. */
function isGone(path: string): boolean {
  try {
    return !statSync(path, { throwIfNoEntry: false });
  } catch {
    return false;
  }
}

function hasEnded(pid: number, { processStart, thread, threadStart }: LinuxIdentity): boolean {
  if (!processExists(pid)) return true;
  const threadPath = `/proc/${pid}/task/${thread}`;
  const task = readTask(threadPath);
  const hasLostThread = task ? task.start !== threadStart : isGone(threadPath);
  const status = readSystem(`/proc/${pid}/status`);
  const leader = readTask(`/proc/${pid}`);
  // `/proc` may hide the processes of other users.
  if (!leader) return false;
  if (leader.start !== processStart) return true;
  // The other threads of a dying process may still be finishing a write.
  if (leader.state === 'Z') return leader.threads <= 1;
  const hasKillPending = /^S..Pnd:\s*\w*[13579bdf]\w\w$/m.test(status);
  return hasLostThread && !hasKillPending && !(leader.flags & EXITING);
}

/** Whether an owner still runs. `'dead'` is said only on proof. */
export function judge(owner: Owner): Verdict {
  const self = currentOwner();
  const isSameHost = owner.host === self.host && owner.platform === self.platform;
  if (self.platform !== 'linux') {
    if (!isSameHost) return 'unknown';
    return processExists(owner.pid) ? 'alive' : 'dead';
  }
  const [theirs, ours] = [owner.linux, self.linux];
  if (!theirs || !ours) return 'unknown';
  if (theirs.boot !== ours.boot) {
    const isSameMachine = isSameHost && ours.machine !== '' && theirs.machine === ours.machine;
    return isSameMachine && owner.since < Date.now() - uptime() * 1000 ? 'dead' : 'unknown';
  }
  if (theirs.namespaces !== ours.namespaces) return 'unknown';
  return hasEnded(owner.pid, theirs) ? 'dead' : 'alive';
}
