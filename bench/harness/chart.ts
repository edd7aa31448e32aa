import { duration, isOurs } from './report.ts';
import type { Measurement } from './workload.ts';

// Narrow, with each label on its bar, so that the text is still legible at a phone's width.
const WIDTH = 400;
const MARGIN = 8;
const ROW = 19;
const TOP = 62;

/** One bar for each contender, on a linear scale from zero. `field` has the fastest first. */
export function drawChart(title: string, field: Omit<Measurement, 'digest'>[]): string {
  const slowest = field[field.length - 1].ms;
  const height = TOP + field.length * ROW + MARGIN;
  const bars = field.map(({ contender, ms }, index) => {
    const y = TOP + index * ROW;
    const width = Math.max(1, (ms / slowest) * (WIDTH - 2 * MARGIN));
    const [weight, fill] = isOurs(contender) ? ['bold', '#79b8ff'] : ['normal', '#d5dae0'];
    return [
      `<rect x="${MARGIN}" y="${y}" width="${width.toFixed(1)}" height="${ROW - 2}" fill="${fill}"/>`,
      `<text x="${MARGIN + 10}" y="${y + 13}" font-weight="${weight}">${contender}</text>`,
      `<text x="${WIDTH - MARGIN - 4}" y="${y + 13}" text-anchor="end">${duration(ms)}</text>`,
    ].join('');
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="${MARGIN}" y="20" font-size="15" font-weight="bold">${title}</text>
<text x="${MARGIN}" y="37" fill="#59636e">Median time for ${field[0].size.toLocaleString('en')} items, after other</text>
<text x="${MARGIN}" y="53" fill="#59636e">pipelines have run. Shorter is better.</text>
${bars.join('\n')}
</svg>
`;
}
