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
  return markdownTable([['Contender', ...head], ...rows]);
}

/** Workloads of one size side by side, each cell as "fresh / mixed". */
function matrixTable(contests: Contest[]): string {
  const names = new Set(contests.flatMap((contest) => judged(contest).map((m) => m.contender)));
  const rows = [...names].map((name) => [
    isOurs(name) ? `**${name}**` : name,
    ...contests.map(({ measurements }) =>
      measurements
        .filter((m) => m.contender === name)
        .map((m) => digits(m.ms))
        .join(' / '),
    ),
  ]);
  const head = contests.map(({ workload }) => workload.name.split(':')[0]);
  return markdownTable([['ms, fresh / mixed', ...head], ...rows]);
}

function listTable(contests: Contest[]): string {
  const rows = contests.flatMap((contest) =>
    contest.workload.sizes.map((size) => [
      contest.workload.name,
      size.toLocaleString('en'),
      judged(contest, size)
        .map(
          ({ contender, ms }) =>
            `${isOurs(contender) ? `**${contender}**` : contender} ${duration(ms)}`,
        )
        .join('; '),
    ]),
  );
  return markdownTable([['Workload', 'Size', 'Times, the fastest first'], ...rows]);
}

/** A suite's part of the manual: its targets, then every time that was measured. */
export function suiteReport(contests: Contest[]): string {
  const plain = contests.filter(({ workload }) => !workload.mixed);
  const mixed = contests.filter(({ workload }) => workload.mixed);
  const single = mixed.filter(({ workload }) => workload.sizes.length === 1);
  return [
    targetsTable(contests),
    ...mixed
      .filter((c) => !single.includes(c))
      .map((c) => `${c.workload.name}, by size:\n\n${timesTable(c)}`),
    single.length > 0
      ? `At ${single[0].workload.sizes[0].toLocaleString('en')} items:\n\n${matrixTable(single)}`
      : '',
    plain.length > 0 ? listTable(plain) : '',
  ]
    .filter(Boolean)
    .join('\n\n');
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
