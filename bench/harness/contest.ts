import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Measurement, State, Workload } from './workload.ts';

const MEASURE = fileURLToPath(new URL('measure.js', import.meta.url));

export interface Contest {
  workload: Workload;
  measurements: Measurement[];
}

function nodeFor(contender: string): string {
  const binary = process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node';
  return contender.endsWith('(Node 24)')
    ? createRequire(import.meta.url).resolve(binary)
    : process.execPath;
}

/** Measures each contender in a process of its own, and checks that all gave the same result. */
export function runContest(suite: string, workload: Workload): Contest {
  const states: State[] = workload.mixed ? ['fresh', 'mixed'] : ['fresh'];
  const only = new RegExp(process.env.CONTENDERS ?? '');
  const measurements = Object.keys(workload.contenders)
    .filter((contender) => only.test(contender))
    .flatMap((contender) =>
      states.flatMap((state) => {
        const args = ['--max-old-space-size=8192', MEASURE, suite, workload.name, contender, state];
        const output = execFileSync(nodeFor(contender), args, {
          stdio: ['ignore', 'pipe', 'inherit'],
        });
        return JSON.parse(output.toString()) as Measurement[];
      }),
    );
  for (const { contender, size, digest } of measurements) {
    const first = measurements.find((other) => other.size === size) as Measurement;
    if (digest !== first.digest) {
      throw new Error(
        `${workload.name}, size ${size}: ${contender} and ${first.contender} disagree`,
      );
    }
  }
  return { workload, measurements };
}
