// One process: one contender on one workload. Prints its measurements as JSON.
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Bench } from 'tinybench';
import { loadSuite, type Measurement, type Run, type Workload } from './workload.ts';

const [suiteName, workloadName, contender] = process.argv.slice(2);
const suite = await loadSuite(suiteName);
const scratch = mkdtempSync(join(tmpdir(), 'iterloom-bench-'));
const inputOf = async (workload: Workload, size: number): Promise<never> =>
  await workload.input(size, mkdtempSync(join(scratch, 'input-')));

/** Short and long runs of other pipelines, as in a real program. */
async function mix(workloads: Workload[]): Promise<void> {
  for (const other of workloads) {
    const run = await other.contenders[contender]();
    for (const [size, times] of [
      [50, 200],
      [10_000, 3],
    ]) {
      const input = await inputOf(other, size);
      for (let i = 0; i < times; i++) await run(input);
    }
  }
}

/** Keeps results alive, so that the work cannot be optimised away. */
export let sink: unknown;

async function time(
  run: Run<never>,
  input: never,
  size: number,
  runs?: number,
): Promise<[number, unknown]> {
  const start = performance.now();
  const first = run(input);
  const result: unknown = await first;
  const firstMs = performance.now() - start;
  if (runs === 1) return [firstMs, result];
  const isAsync = first instanceof Promise;
  // A call of under a microsecond is shorter than reading the clock.
  const batch = !isAsync && size <= 1000 && firstMs < 20 ? Math.ceil(2000 / size) : 1;
  const bench = new Bench({
    time: runs ? 0 : 300,
    iterations: runs ?? (firstMs > 500 ? 3 : 5),
    warmup: !runs && firstMs < 500,
    warmupTime: 150,
    warmupIterations: 2,
    throws: true,
  });
  const repeat = (): void => {
    for (let i = 0; i < batch; i++) sink = run(input);
  };
  bench.add(contender, isAsync ? () => run(input) : repeat, { async: isAsync });
  const [task] = await bench.run();
  if (task.result.state !== 'completed') throw new Error(`${contender} did not complete`);
  return [task.result.latency.p50 / batch, result];
}

try {
  const workload = suite.find(({ name }) => name === workloadName) as Workload;
  if (workload.mixed) {
    await mix(
      suite.filter((other) => other !== workload && other.mixed && contender in other.contenders),
    );
  }
  const run = await workload.contenders[contender]();
  const measurements: Measurement[] = [];
  for (const size of workload.sizes) {
    const [ms, result] = await time(run, await inputOf(workload, size), size, workload.runs);
    const digest = createHash('sha1')
      .update(JSON.stringify([result]))
      .digest('hex');
    measurements.push({ contender, size, ms, digest });
  }
  console.log(JSON.stringify(measurements));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
