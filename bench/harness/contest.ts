import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isOurs, judged } from './report.ts';
import type { Measurement, Workload } from './workload.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const MEASURE = fileURLToPath(new URL('measure.js', import.meta.url));

export interface Contest {
  workload: Workload;
  measurements: Measurement[];
}

export function nodeFor(contender: string): string {
  const binary = process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node';
  return contender.endsWith('(Node 24)')
    ? createRequire(import.meta.url).resolve(binary)
    : process.execPath;
}

function measure(suite: string, workload: Workload, contender: string): Measurement[] {
  const args = ['--max-old-space-size=8192', MEASURE, suite, workload.name, contender];
  const output = execFileSync(nodeFor(contender), args, { stdio: ['ignore', 'pipe', 'inherit'] });
  return JSON.parse(output.toString()) as Measurement[];
}

/** Those whose times decide a target: ours, those it names, and the three fastest peers. */
function finalists(contest: Contest): string[] {
  const { targets = [], baselines = [] } = contest.workload;
  const named = targets.flatMap(({ of, against = [] }) => [of, ...against]);
  const field = judged(contest).map(({ contender }) => contender);
  const peers = field.filter((name) => !isOurs(name) && !baselines.includes(name)).slice(0, 3);
  return targets.length > 0 ? field.filter((name) => [...named, ...peers].includes(name)) : [];
}

/** A shared machine has slow spells, so each finalist keeps the best of several processes. */
function rematch(suite: string, contest: Contest): void {
  const { workload, measurements } = contest;
  for (const contender of finalists(contest)) {
    const earlier = measurements.filter((m) => m.contender === contender);
    measure(suite, workload, contender).forEach(({ ms }, index) => {
      earlier[index].ms = Math.min(earlier[index].ms, ms);
    });
  }
}

/** Measures each contender in a process of its own, and checks that all gave the same result. */
export function runContest(suite: string, workload: Workload): Contest {
  const only = new RegExp(process.env.CONTENDERS ?? '');
  const measurements = Object.keys(workload.contenders)
    .filter((contender) => only.test(contender))
    .flatMap((contender) => measure(suite, workload, contender));
  for (const { contender, size, digest } of measurements) {
    const first = measurements.find((other) => other.size === size) as Measurement;
    if (digest !== first.digest) {
      throw new Error(
        `${workload.name}, size ${size}: ${contender} and ${first.contender} disagree`,
      );
    }
  }
  const contest = { workload, measurements };
  for (let round = 1; round < ROUNDS; round++) rematch(suite, contest);
  return contest;
}
