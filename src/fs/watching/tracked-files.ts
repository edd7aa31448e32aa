import { type BigIntStats, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** File times come from a clock that ticks: two writes this close may bear the same time. */
const TICK_MS = 20;
/** The tick of file systems that keep whole seconds. */
const COARSE_TICK_MS = 2000;
/** Failures that say nothing about the files, so that another try may work with no change. */
const PASSING = ['EMFILE', 'ENFILE', 'ENOMEM', 'EAGAIN', 'EBUSY', 'EIO'];

interface FileState {
  signature: string;
  /** The times between which another write could leave the signature as it is. */
  blind?: { from: number; until: number };
}

/** What a load came to. `'torn'` means that a file changed under it, so it counts for nothing. */
export type LoadOutcome<T> =
  { status: 'loaded'; value: T } | { status: 'failed'; error: unknown } | { status: 'torn' };

function stateOf({ dev, ino, size, mtimeNs, ctimeNs, ctimeMs }: BigIntStats): FileState {
  const tick = ctimeNs % 1_000_000_000n === 0n ? COARSE_TICK_MS : TICK_MS;
  // The inode shows a replacement, and ctime a write whose mtime was put back.
  return {
    signature: [dev, ino, size, mtimeNs, ctimeNs].join(),
    blind: { from: Number(ctimeMs) - tick, until: Number(ctimeMs) + tick },
  };
}

/** Being missing or out of reach is a state like any other. */
function stateOfFailure(error: unknown): FileState {
  return { signature: String((error as NodeJS.ErrnoException).code) };
}

function readStateSync(path: string): FileState {
  try {
    return stateOf(statSync(path, { bigint: true }));
  } catch (error) {
    return stateOfFailure(error);
  }
}

async function readStates(paths: Iterable<string>): Promise<Map<string, FileState>> {
  const read = async (path: string): Promise<[string, FileState]> => [
    path,
    await stat(path, { bigint: true }).then(stateOf, stateOfFailure),
  ];
  return new Map(await Promise.all(Array.from(paths, read)));
}

async function differ(states: Map<string, FileState>): Promise<boolean> {
  const now = await readStates(states.keys());
  return [...states].some(([path, { signature }]) => now.get(path)?.signature !== signature);
}

/** Whether a file was written so near to the span of time that a second write might not show. */
function isFresh({ blind }: FileState, from: number, until = from): boolean {
  return blind !== undefined && from < blind.until && until > blind.from;
}

/** The files that a value was made from, and the state they were in. It holds no resource. */
export class TrackedFiles {
  readonly #roots: readonly string[];
  #states: Map<string, FileState>;
  #isInDoubt = true;

  /** `roots` are tracked always, other files for as long as loads include them. */
  constructor(roots: readonly string[]) {
    this.#roots = roots.map((path) => resolve(path));
    this.#states = new Map(this.#roots.map((path) => [path, { signature: '' }]));
  }

  get paths(): string[] {
    return [...this.#states.keys()];
  }

  /** Whether a load could give anything else than the last one did. */
  async haveChanged(): Promise<boolean> {
    return this.#isInDoubt || differ(this.#states);
  }

  /** Runs `read`, which passes each further file to `include`, before or after reading it. */
  async load<T>(
    read: (include: (path: string) => void) => T | PromiseLike<T>,
  ): Promise<LoadOutcome<T>> {
    const anyFresh = (time: number): boolean => [...states.values()].some((s) => isFresh(s, time));
    let start = Date.now();
    let states = await readStates(this.paths);
    if (anyFresh(start)) {
      await sleep(TICK_MS + 2);
      start = Date.now();
      states = await readStates(this.paths);
    }
    const used = new Set(this.#roots);
    // The types cannot see that `include` changes it.
    let isTorn = false as boolean;
    let isOver = false;
    const include = (given: string): void => {
      const path = resolve(given);
      used.add(path);
      if (isOver || states.has(path)) return;
      const state = readStateSync(path);
      states.set(path, state);
      isTorn ||= isFresh(state, start, Date.now());
    };
    let outcome: LoadOutcome<T>;
    try {
      outcome = { status: 'loaded', value: await read(include) };
      // After a failure the earlier files stay, since mending any of them may help.
      states = new Map([...states].filter(([path]) => used.has(path)));
    } catch (error) {
      outcome = { status: 'failed', error };
    }
    isOver = true;
    isTorn ||= await differ(states);
    const { code } = Object(outcome.status === 'failed' && outcome.error) as { code?: string };
    this.#states = states;
    this.#isInDoubt = isTorn || anyFresh(start) || PASSING.includes(code ?? '');
    return isTorn ? { status: 'torn' } : outcome;
  }
}
