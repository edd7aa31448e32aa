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

/** The measurements at one size, the fastest first. */
export function judged({ workload, measurements }: Contest, size?: number): Measurement[] {
  const at = size ?? workload.sizes.findLast((n) => n <= 1e6) ?? workload.sizes[0];
  return measurements.filter((m) => m.size === at).sort((a, b) => a.ms - b.ms);
}

export function timesTable(contest: Contest): string {
  const { measurements } = contest;
  const columns = measurements.filter((m) => m.contender === measurements[0].contender);
  const head = columns.map((m) => m.size.toLocaleString('en'));
  const rows = judged(contest).map(({ contender }) => [
    isOurs(contender) ? `**${contender}**` : contender,
    ...measurements.filter((m) => m.contender === contender).map((m) => duration(m.ms)),
  ]);
  return markdownTable([['Contender', ...head], ...rows]);
}

/** Results go into bench/results.md. Targets are for whoever runs the benchmark. */
export interface Report {
  results: string;
  targets?: string;
}

export function targetLine(name: string, value: number, atMost: number): string {
  return `${value <= atMost ? 'met   ' : 'MISSED'} ${name}: ${digits(value)}, at most ${digits(atMost)}`;
}

const SHOWN_OTHERS = 3;

/** Ours, every baseline, and the fastest of the others. */
function listTable(contests: Contest[]): string {
  const rows = contests.flatMap((contest) =>
    contest.workload.sizes.map((size) => {
      const { name, baselines = [] } = contest.workload;
      let others = 0;
      const shown = judged(contest, size).filter(
        ({ contender }) =>
          isOurs(contender) || baselines.includes(contender) || ++others <= SHOWN_OTHERS,
      );
      const times = shown.map(({ contender, ms }) => {
        const mark = isOurs(contender) ? '**' : baselines.includes(contender) ? '_' : '';
        return `${mark}${contender}${mark} ${duration(ms)}`;
      });
      return [name, size.toLocaleString('en'), times.join('; ')];
    }),
  );
  return markdownTable([['Job', 'Size', 'Times, the fastest first'], ...rows]);
}

export function suiteReport(contests: Contest[]): Report {
  const targets = contests.flatMap((contest) =>
    (contest.workload.targets ?? []).flatMap((target) => targetRow(contest, target)),
  );
  return { results: listTable(contests), targets: targets.join('\n') };
}

function targetRow(contest: Contest, { of, against, atMost, size }: Target): string[] {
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
  return [targetLine(`${label}, ${of} over ${rival.contender}`, ratio, atMost)];
}
