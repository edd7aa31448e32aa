import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Run, workload } from '../harness/workload.ts';
import { LOG_SIZE, serverLog } from '../inputs/server-log.ts';
import { churn, churnPart } from '../inputs/worker-jobs.ts';

const JOBS = new URL('../inputs/worker-jobs.js', import.meta.url);

/** The times include starting and ending the threads. */
function contest<Input>(
  alone: Run<Input>,
  inWorkers: (input: Input, workers: number) => Promise<number>,
) {
  return {
    runs: 3,
    contenders: {
      'iterloom, 1 worker': () => (input: Input) => inWorkers(input, 1),
      'iterloom, 2 workers': () => (input: Input) => inWorkers(input, 2),
      'main thread': () => alone,
    },
    baselines: ['main thread'],
    targets: [{ of: 'iterloom, 2 workers', against: ['iterloom, 1 worker'], atMost: 1 / 1.7 }],
  };
}

export default [
  workload({
    name: 'mapInWorkers, CPU-bound',
    sizes: [2000],
    input: (size) => Array.from({ length: size }, (_, i) => i + 1),
    ...contest<number[]>(
      (seeds) => seeds.reduce((total, seed) => total + churn(seed), 0),
      async (seeds, workers) => {
        const { sum } = await import('iterloom');
        const { mapInWorkers } = await import('iterloom/parallel');
        return sum(mapInWorkers<number>(seeds, JOBS, { workers, exportName: 'churn' }));
      },
    ),
  }),
  workload({
    name: 'mapFileParts, CPU-bound, over a log',
    sizes: [LOG_SIZE],
    input(size, folder) {
      const path = join(folder, 'server.log');
      writeFileSync(path, serverLog(size));
      return path;
    },
    ...contest<string>(
      (path) => churnPart({ path }),
      async (path, workers) => {
        const { sum } = await import('iterloom');
        const { mapFileParts } = await import('iterloom/parallel');
        return sum(mapFileParts<number>(path, JOBS, { workers, exportName: 'churnPart' }));
      },
    ),
  }),
];
