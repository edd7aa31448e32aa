// Reads back what drawSection drew.

export const textsOf = (svg) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map((match) => match[1]);

/** The vertical axis from top to bottom: each tick's value and its place in pixels. */
export const ticksOf = (svg) =>
  [...svg.split('class="axes"')[1].matchAll(/y="([\d.]+)" text-anchor="end">([^<]+)/g)]
    .map(([, y, value]) => ({ y: Number(y), value: Number(value) }))
    .sort((a, b) => a.y - b.y);

/** The colour bar's colours, from low to high. */
export const barOf = (svg) =>
  [
    ...svg
      .split('class="color-bar"')[1]
      .split('</g>')[0]
      .matchAll(/fill="([^"]+)"/g),
  ].map((match) => match[1]);

/** What is painted at shares of the plot's width and height: a colour, 'ground' or 'missing'. */
export function paintAt(svg, across, down) {
  const field = svg.split('class="field"')[1].split('</g>')[0];
  const width = /class="plot"[^>]* width="(\d+)/.exec(svg)[1];
  const wanted = Math.floor((across * width) / /scale\(([\d.]+)/.exec(field)[1]);
  for (const [, ground, color, d] of field.matchAll(
    /<path( class="ground")? stroke="([^"]+)" d="([^"]+)"/g,
  )) {
    let [strip, row] = [0, 0];
    for (const move of d.matchAll(/m(\d+) ?(-?\d+)v(\d+)/g)) {
      const [right, skip, length] = move.slice(1).map(Number);
      [strip, row] = [strip + right, row + skip + length];
      if (strip === wanted && row - length <= down * 999 && down * 999 < row)
        return ground ? 'ground' : color;
    }
  }
  return 'missing';
}
