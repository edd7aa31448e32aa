/** Keeps a CPU busy with rounds of xorshift, and gives a byte that depends on them all. */
export function churn(seed: number): number {
  return xorshift(seed, 600_000);
}

function xorshift(seed: number, rounds: number): number {
  let state = seed;
  for (let i = 0; i < rounds; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
  }
  return state & 0xff;
}

export async function churnPart(part: { path: string; start?: number }): Promise<number> {
  const { linesSync } = await import('iterloom/fs');
  let total = 0;
  for (const line of linesSync(part.path, part)) total += xorshift(line.length, 1000);
  return total;
}
