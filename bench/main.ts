import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundleReport } from './checks/bundles.ts';
import { catalogueReport } from './checks/catalogue.ts';
import { importTimeReport } from './checks/import-time.ts';
import { shortPipelinesReport } from './checks/short-pipelines.ts';
import { drawChart } from './harness/chart.ts';
import { runContest } from './harness/contest.ts';
import { writeSections } from './harness/recorded.ts';
import { judged, type Report, suiteReport, timesTable } from './harness/report.ts';
import { summarize } from './harness/summary.ts';
import { loadSuite } from './harness/workload.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RESULTS = `${ROOT}bench/results.md`;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' } },
});
const [chosen, filter = ''] = positionals;
const shouldWrite = !chosen || (values.write === true && filter === '');

/** These checks read the tests' contract table, so they run from source. */
const fromSource = (name: string): string =>
  execFileSync(process.execPath, ['--expose-gc', '--import', 'tsx', `bench/checks/${name}.ts`], {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

const CHECKS: Record<string, () => Report | string> = {
  catalogue: () => catalogueReport(ROOT, filter),
  'short-pipelines': shortPipelinesReport,
  bundles: () => bundleReport(ROOT),
  'import-time': () => importTimeReport(ROOT),
  'kept-lines': () =>
    execFileSync(
      process.execPath,
      [fileURLToPath(new URL('checks/kept-lines.js', import.meta.url))],
      { encoding: 'utf8' },
    ),
  scaling: () => fromSource('scaling'),
  memory: () => fromSource('memory'),
};

async function runSuite(suite: string): Promise<Report> {
  const workloads = (await loadSuite(suite)).filter(({ name }) => name.includes(filter));
  const contests = workloads.map((workload) => {
    const contest = runContest(suite, workload);
    console.error(`\n${workload.name}\n${timesTable(contest)}`);
    return contest;
  });
  if (shouldWrite && suite === 'pipelines')
    writeFileSync(
      `${ROOT}docs/performance.svg`,
      drawChart(contests[0].workload.name, judged(contests[0])),
    );
  return suiteReport(contests);
}

async function writeSummary(): Promise<void> {
  const { headline, ...sections } = summarize(readFileSync(RESULTS, 'utf8'));
  await writeSections(`${ROOT}README.md`, { headline });
  await writeSections(`${ROOT}docs/performance.md`, sections);
}

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.slice(0, -3));
const names = chosen ? [chosen] : [...suites, ...Object.keys(CHECKS)];
for (const name of names.filter((one) => one !== 'summary')) {
  const report = name in CHECKS ? CHECKS[name]() : await runSuite(name);
  const { results, targets = '' } = typeof report === 'string' ? { results: report } : report;
  console.log(`\n## ${name}\n\n${results}\n\n${targets}`);
  if (shouldWrite) await writeSections(RESULTS, { [name]: results });
}
if (shouldWrite || chosen === 'summary') await writeSummary();
