// What users may have stored: crash reports, and whatever was derived from seeded random numbers.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/entries.ts';
import type { BuiltPackage } from './built-package.ts';

const SEEDS = [0, 1, 42, 2 ** 32];

/** Fields whose values depend on the machine. Only their types are compared. */
const VARYING = ['time', 'pid', 'node', 'platform', 'arch', 'stack', 'file', 'line', 'column'];

export function crashReportOf(built: BuiltPackage): unknown {
  const args = [join(import.meta.dirname, 'programs/crash.js'), built.pathOf('iterloom/process')];
  const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const report = stdout.replaceAll(pathToFileURL(ROOT).href, 'file:///project');
  // The frames past the first are Node's own, and change with its version.
  return JSON.parse(report, (key, value: unknown) =>
    key === 'frames' ? (value as unknown[]).slice(0, 1) : value,
  );
}

export async function randomNumbersOf(built: BuiltPackage): Promise<Record<string, number[]>> {
  const { seededRandom } = (await built.load('iterloom')) as typeof import('iterloom');
  return Object.fromEntries(
    SEEDS.map((seed) => [seed, Array.from({ length: 5 }, seededRandom(seed))]),
  );
}

/** Where today's data departs from the release's. It may have more fields. */
export function differences(released: unknown, today: unknown, path: string): string[] {
  const isVarying = VARYING.some((key) => path.endsWith(`.${key}`));
  if (isVarying ? typeof released === typeof today : released === today) return [];
  if (typeof released !== 'object' || typeof today !== 'object' || !released || !today) {
    return [`${path} was ${JSON.stringify(released)}, but is ${JSON.stringify(today)}`];
  }
  return Object.entries(released).flatMap(([key, value]) =>
    differences(value, Reflect.get(today, key), `${path}.${key}`),
  );
}
