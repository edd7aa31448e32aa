import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runContest } from './harness/contest.ts';
import { targetsTable, timesTable } from './harness/report.ts';
import { loadSuite } from './harness/workload.ts';

const { positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' } },
});
const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.slice(0, -3));
const [chosen, filter = ''] = positionals;

for (const suite of chosen ? [chosen] : suites) {
  const workloads = (await loadSuite(suite)).filter(({ name }) => name.includes(filter));
  const contests = workloads.map((workload) => {
    const contest = runContest(suite, workload);
    console.log(`\n${workload.name}\n${timesTable(contest)}`);
    return contest;
  });
  console.log(`\n${targetsTable(contests)}`);
}
