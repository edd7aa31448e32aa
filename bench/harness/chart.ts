import type { Contest } from './contest.ts';
import { duration, isOurs, judged } from './report.ts';

const WIDTH = 760;
const LABELS = 220;
const BARS = 460;
const ROW = 24;
const TOP = 64;

/** One bar for each contender, on a linear scale from zero. */
export function drawChart(contest: Contest): string {
  const field = judged(contest);
  const slowest = field[field.length - 1].ms;
  const height = TOP + field.length * ROW + 12;
  const bars = field.map(({ contender, ms }, index) => {
    const y = TOP + index * ROW;
    const width = Math.max(1, (ms / slowest) * BARS);
    const weight = isOurs(contender) ? 'bold' : 'normal';
    return [
      `<text x="${LABELS - 8}" y="${y + 13}" text-anchor="end" font-weight="${weight}">${contender}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${width.toFixed(1)}" height="17" fill="${isOurs(contender) ? '#0b6bcb' : '#a8b0b9'}"/>`,
      `<text x="${(LABELS + width + 6).toFixed(1)}" y="${y + 13}">${duration(ms)}</text>`,
    ].join('');
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#1f2328">
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="16" y="26" font-size="16" font-weight="bold">${contest.workload.name}</text>
<text x="16" y="46" fill="#59636e">Median time for ${field[0].size.toLocaleString('en')} items, after other pipelines have run. Shorter is better.</text>
${bars.join('\n')}
</svg>
`;
}
