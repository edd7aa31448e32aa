// Runs the catalogue on each runtime, and reports our time over the hand loop's.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Results, Timing } from '../catalogue/measure.ts';
import { nodeFor } from '../harness/contest.ts';
import { markdownTable, type Report, targetLine } from '../harness/report.ts';

const MEASURE = fileURLToPath(new URL('../catalogue/measure.js', import.meta.url));
const WAYS = ['terminal', 'for…of', 'async pages'];

/** A hand loop that takes longer than this does real work: two nanoseconds an item. */
const REAL_WORK_MS = 1;

const times = (value: number): string => `${value.toFixed(value < 10 ? 1 : 0)}×`;
const ratioOf = ({ ours, hand }: Timing): number => ours / hand;
const meanOf = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function summary(runs: [string, Results][]): string {
  const row = (label: string, value: (results: Results) => number): string[] => [
    label,
    ...runs.map(([, results]) => times(value(results))),
  ];
  const rows = WAYS.flatMap((way) => {
    const of = ({ timings }: Results): Timing[] => timings.filter((one) => one.way === way);
    const heavy = ({ timings }: Results): Timing[] =>
      timings.filter(
        ({ job, way: its }) =>
          its === way &&
          (runs[0][1].timings.find((one) => one.job === job) as Timing).hand > REAL_WORK_MS,
      );
    const [, first] = runs[0];
    return [
      row(`**${way}**: all ${of(first).length} jobs`, (all) => meanOf(of(all).map(ratioOf))),
      row(`the ${heavy(first).length} that take over 2 ns an item by hand`, (all) =>
        meanOf(heavy(all).map(ratioOf)),
      ),
      row('the worst job', (all) => Math.max(...of(all).map(ratioOf))),
      row('all, with fusion off', (all) =>
        meanOf(of(all).map(({ unfused, hand }) => unfused / hand)),
      ),
    ];
  });
  rows.push(
    row('**20 items**, over array methods', ({ twentyItems }) => twentyItems),
    row('**First run** of 1,000 items, over fusion off', ({ firstRun }) => firstRun),
  );
  return markdownTable([['Read by', ...runs.map(([name]) => name)], ...rows]);
}

function everyJob({ timings }: Results): string {
  const rows = [...new Set(timings.map(({ job }) => job))].map((job) => {
    const own = WAYS.map((way) => timings.find((one) => one.job === job && one.way === way));
    return [
      job,
      (own[0] as Timing).hand.toFixed(2),
      ...own.map((one) => (one ? times(ratioOf(one)) : '')),
    ];
  });
  return markdownTable([['Job', 'By hand, ms', ...WAYS], ...rows]);
}

function slowerThanUnfused(runs: [string, Results][]): string {
  const lines = runs.map(([name, { timings }]) => {
    const slower = timings.filter(({ ours, unfused }) => ours > 1.2 * unfused);
    const list = slower.map(
      ({ job, way, ours, unfused }) => `${job} (${way}, ${times(ours / unfused)})`,
    );
    return `- ${name}: ${list.join('; ') || 'none'}.`;
  });
  return `Jobs that took over 1.2 times as long as with fusion off:\n\n${lines.join('\n')}`;
}

function targetsOf({ timings, twentyItems, firstRun }: Results): string {
  const ratios = (way: string): number[] => timings.filter((one) => one.way === way).map(ratioOf);
  const unfused = timings
    .filter(({ way }) => way === 'terminal')
    .map((one) => one.unfused / one.hand);
  const chain = (way: string): number =>
    ratioOf(timings.find((one) => one.way === way) ?? timings[0]);
  return [
    targetLine('geometric mean', meanOf(ratios('terminal')), 1.6),
    targetLine('geometric mean, with fusion off', meanOf(unfused), 10),
    targetLine('the worst', Math.max(...ratios('terminal')), 6),
    targetLine('filter and map, by for…of', chain('for…of'), 2),
    targetLine('filter and map, over async pages', chain('async pages'), 1.5),
    targetLine('20 items', twentyItems, 2),
    targetLine('first run', firstRun, 2),
  ].join('\n');
}

export function catalogueReport(root: string, filter: string): Report {
  const runtimes = [
    ['Node 20', process.execPath],
    ['Node 24', nodeFor('(Node 24)')],
    // It is there once `npm run runtimes` has run.
    ['Bun', `${root}test/runtimes/node_modules/.bin/bun`],
  ].filter(([, path]) => existsSync(path));
  const runs = runtimes.map(([name, path]): [string, Results] => {
    const output = execFileSync(path, [MEASURE, filter], { stdio: ['ignore', 'pipe', 'inherit'] });
    return [name, JSON.parse(output.toString()) as Results];
  });
  const [[, first]] = runs;
  const details = `<details>\n<summary>Every job, on Node 20</summary>\n\n${everyJob(first)}\n\n</details>`;
  return {
    results: [summary(runs), details, slowerThanUnfused(runs)].join('\n\n'),
    targets: targetsOf(first),
  };
}
