// Lets two builds compete for one lock, each in a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

interface Contender {
  pid: number;
  /** `taken`, or the error's name and the holder's pid. */
  answer: string;
  end(how: 'release' | 'kill'): Promise<unknown>;
}

async function contend(library: string, path: string): Promise<Contender> {
  const program = join(import.meta.dirname, 'programs/hold-lock.js');
  const child = spawn(process.execPath, [program, library, path], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const said: unknown[] = await Promise.race([once(child.stdout, 'data'), closed]);
  return {
    pid: child.pid ?? 0,
    answer: String(said[0]).trim(),
    end(how) {
      if (how === 'kill') child.kill('SIGKILL');
      else child.stdin.end();
      return closed;
    },
  };
}

/** The second build must stay out while the first holds the lock, and get in afterwards. */
export async function lockErrors(first: string, second: string, path: string): Promise<string[]> {
  const errors: string[] = [];
  const expect = (when: string, { answer }: Contender, expected: string): void => {
    if (answer !== expected) errors.push(`${when}: expected "${expected}", got "${answer}"`);
  };
  for (const how of ['release', 'kill'] as const) {
    const holder = await contend(first, path);
    expect('A free lock', holder, 'taken');
    const rival = await contend(second, path);
    expect('A held lock', rival, `LockTimeoutError for ${holder.pid}`);
    await rival.end('kill');
    await holder.end(how);
    const successor = await contend(second, path);
    expect(`The lock after a ${how}`, successor, 'taken');
    await successor.end('release');
  }
  return errors;
}
