import type { Piscina } from 'piscina';
import { unpackThrown } from './thrown.ts';
import { workerFile } from './worker-file.ts';
import type { Batch, Job, Outcome } from './worker.ts';

/** Piscina starts its threads from a file of its own, so bundlers must not see this import. */
export async function importUnbundled(specifier: string): Promise<unknown> {
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ specifier);
  } catch (error) {
    // Jest has no `import()` by default.
    if (!String((error as NodeJS.ErrnoException).code).startsWith('ERR_VM_')) throw error;
    return process.getBuiltinModule('node:module').createRequire(import.meta.url)(specifier);
  }
}

async function loadPiscina(name: string): Promise<typeof Piscina> {
  try {
    return ((await importUnbundled('piscina')) as { Piscina: typeof Piscina }).Piscina;
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) throw cause;
    throw new Error(
      `${name} needs the package piscina: run \`npm install piscina\`. ` +
        'It cannot be bundled, so ship it in a node_modules folder beside or above a bundle',
      { cause },
    );
  }
}

/** The threads of one job. They start when there is work for them. */
export class WorkerPool {
  private readonly job: Job;
  private readonly size: number;
  private loading: Promise<typeof Piscina> | undefined;
  private threads: Piscina<Batch, Outcome> | undefined;
  private closing: Promise<void> | undefined;
  /** Why the pool ended itself, which the batches that it cut short report. */
  private failure: { error: unknown } | undefined;

  constructor(job: Job, size: number) {
    this.job = job;
    this.size = size;
  }

  async run(batch: Batch): Promise<unknown[]> {
    const Threads = await (this.loading ??= loadPiscina(this.job.name));
    let outcome: Outcome;
    try {
      if (this.closing) throw new Error(`${this.job.name}: the workers have ended`);
      outcome = await (this.threads ??= this.start(Threads)).run(batch);
    } catch (error) {
      throw this.fail(error);
    }
    if ('thrown' in outcome) throw this.fail(unpackThrown(outcome.thrown));
    return outcome.results;
  }

  /** Ends every thread, even in the middle of a call. */
  close(): Promise<void> {
    return (this.closing ??= this.threads?.destroy() ?? Promise.resolve());
  }

  private start(Threads: typeof Piscina): Piscina<Batch, Outcome> {
    const threads = new Threads<Batch, Outcome>({
      filename: workerFile(this.job.name),
      workerData: this.job,
      minThreads: 0,
      maxThreads: this.size,
      idleTimeout: Infinity,
      recordTiming: false,
      // Otherwise a thread blocks between batches, and with it its timers and I/O.
      atomics: 'disabled',
    });
    // This is how a thread's death between two batches is told.
    return threads.on('error', (error) => this.fail(error));
  }

  private fail(error: unknown): unknown {
    this.failure ??= { error };
    void this.close();
    return this.failure.error;
  }
}
