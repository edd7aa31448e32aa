export const LOG_SIZE = 65_000_000;

/** The same made-up log every time, of about `size` bytes in lines of about 52. */
export function serverLog(size: number): string {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  const lines: string[] = [];
  for (let length = 0; length < size; length += lines[lines.length - 1].length) {
    const time = `2026-03-${10 + below(19)}T12:${10 + below(50)}:07Z`;
    const level = below(10) === 0 ? 'ERROR' : 'INFO';
    lines.push(`${time} ${level} GET /api/items/${below(100_000)} ${below(5000)}\n`);
  }
  return lines.join('');
}
