import type { Contest } from './contest.ts';
import type { Measurement, Target } from './workload.ts';

export const isOurs = (contender: string): boolean => contender.startsWith('iterloom');

const digits = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumSignificantDigits: 3 });

export function duration(ms: number): string {
  if (ms < 0.001) return `${digits(ms * 1e6)} ns`;
  return ms < 1 ? `${digits(ms * 1000)} µs` : `${digits(ms)} ms`;
}

export function markdownTable([head, ...rows]: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** The measurements that targets and the chart go by: mixed where there are such. */
export function judged({ workload, measurements }: Contest, size?: number): Measurement[] {
  const at = size ?? workload.sizes.findLast((n) => n <= 1e6) ?? workload.sizes[0];
  const state = workload.mixed ? 'mixed' : 'fresh';
  return measurements.filter((m) => m.size === at && m.state === state).sort((a, b) => a.ms - b.ms);
}

export function timesTable(contest: Contest): string {
  const { workload, measurements } = contest;
  const columns = measurements.filter((m) => m.contender === measurements[0].contender);
  const head = columns.map(
    (m) => m.size.toLocaleString('en') + (workload.mixed ? `, ${m.state}` : ''),
  );
  const rows = judged(contest).map(({ contender }) => [
    isOurs(contender) ? `**${contender}**` : contender,
    ...measurements.filter((m) => m.contender === contender).map((m) => duration(m.ms)),
  ]);
  return markdownTable([['Size', ...head], ...rows]);
}

function targetRow(contest: Contest, { of, against, atMost, size }: Target): string[][] {
  const { name, baselines = [] } = contest.workload;
  const field = judged(contest, size);
  const ours = field.find((m) => m.contender === of);
  const rival = field.find(({ contender }) =>
    against
      ? against.includes(contender)
      : !isOurs(contender) && !baselines.includes(contender) && !contender.endsWith('(Node 24)'),
  );
  if (!ours || !rival) return [];
  const ratio = ours.ms / rival.ms;
  const label = size ? `${name} (${size.toLocaleString('en')})` : name;
  const verdict = ratio <= atMost ? 'met' : '**missed**';
  return [[label, of, rival.contender, `${digits(ratio)}×`, `${digits(atMost)}×`, verdict]];
}

export function targetsTable(contests: Contest[]): string {
  const rows = contests.flatMap((contest) =>
    (contest.workload.targets ?? []).flatMap((target) => targetRow(contest, target)),
  );
  return markdownTable([['Workload', 'Time of', 'Over that of', 'Ratio', 'Target', ''], ...rows]);
}
