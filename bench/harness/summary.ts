// Derives the figures of docs/performance.md from the results in bench/results.md.
import { recordedRows, type Row } from './recorded.ts';
import { isOurs, markdownTable } from './report.ts';

/** The jobs in the manual's table, each at its largest size. */
const SHOWN = [
  'objects: filter, map, reduce',
  'async generator: map, filter, map, reduce',
  'unique integers',
  'groupBy',
  'mapConcurrent over an array',
  'sorted: by a number',
  'ValueMap: count integer pairs',
  'deepEqual: nested records',
  'combinations of four',
  'lines, filter, map, sum over a log',
  'read CSV records',
  'read CSV records with quoted text',
  'read, join and aggregate CSV',
  'walk a tree of files',
];

interface Comparison {
  job: string;
  size: string;
  peer: string;
  ratio: number;
}

/** Our fastest form beside the fastest other library or, if none was measured, a baseline. */
function compare({ job, size, times }: Row): Comparison[] {
  const field = times.filter(({ contender }) => !contender.endsWith('(Node 24)'));
  const ours = field.find(({ contender }) => isOurs(contender));
  const others = field.filter(({ contender }) => !isOurs(contender));
  const peer = others.find(({ isBaseline }) => !isBaseline) ?? others.at(0);
  return ours && peer ? [{ job, size, peer: peer.contender, ratio: ours.ms / peer.ms }] : [];
}

const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

function headline(results: string): string {
  const all = /\*\*terminal\*\*: all (\d+) jobs *\| ([\d.]+)×.*\r?\n\| the (\d+) [^|]*\| ([\d.]+)×/;
  const match = all.exec(results);
  if (!match) throw new Error('The results lack the summary of the catalogue');
  const [, jobs, ratio, heavyJobs, heavyRatio] = match;
  return (
    `Over ${jobs} operators and jobs, a long pipeline takes **${ratio} times** as long as a ` +
    `hand-written loop\n(geometric mean), and **${heavyRatio} times** on the ${heavyJobs} where ` +
    'that loop takes over 2 ns an item.'
  );
}

/** The generated sections of the manual's page, by their names. */
export function summarize(results: string): Record<'headline' | 'ratios' | 'losses', string> {
  const all = recordedRows(results).flatMap(compare);
  const shown = SHOWN.map((name) => {
    const found = all.findLast(({ job }) => job === name);
    if (!found) throw new Error(`The results lack the job "${name}"`);
    return found;
  });
  const losses = all
    .filter((one) => one.ratio > 1 && !shown.includes(one))
    .sort((a, b) => b.ratio - a.ratio)
    .map(({ job, size, peer, ratio }) => `- ${job} (${size}): ${times(ratio)} ${peer}`);
  const rows = shown.map(({ job, size, peer, ratio }) => [
    job,
    size,
    peer,
    ratio > 1 ? `**${times(ratio)}**` : times(ratio),
  ]);
  return {
    headline: headline(results),
    ratios: markdownTable([['Job', 'Size', 'Best peer', 'Our time over its'], ...rows]),
    losses: losses.join('\n') || 'None.',
  };
}
