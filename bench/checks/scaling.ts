// Lists the operators whose time grows faster than their documented cost.
import type { Contract } from '../../test/contracts/contract.ts';
import { contracts, exercise, takesSources } from './exercise.ts';

const SIZE = 20_000;
/** Ten times the input costs 10× at O(n), about 13× at O(n log n) and 100× at O(n²). */
const MAX_GROWTH = 40;
/** Times shorter than this say nothing about growth. */
const MIN_MS = 5;

async function bestTime(name: string, contract: Contract, size: number): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < 3; run++) {
    globalThis.gc?.();
    const start = performance.now();
    await exercise(name, contract, size);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const candidates = contracts.filter(({ contract }) => takesSources(contract));
const checked = candidates.filter(({ contract }) => !contract.superlinear);
const results: [string, number][] = [];
for (const { name, contract } of checked) {
  if (process.env.VERBOSE) console.error(name);
  const large = await bestTime(name, contract, 10 * SIZE);
  if (large >= MIN_MS) results.push([name, large / (await bestTime(name, contract, SIZE))]);
}

const list = (rows: [string, number][]): string =>
  rows.map(([name, growth]) => `\`${name}\` (${growth.toFixed(0)}×)`).join(', ');
const count = (entries: { name: string }[]): number =>
  new Set(entries.map(({ name }) => name)).size;
const steep = results.sort((a, b) => b[1] - a[1]).filter(([, growth]) => growth > MAX_GROWTH);
console.log(`- Operators run at ${SIZE.toLocaleString('en')} and at ten times as many items: ${count(checked)}.
- Left out, as their documented cost is above O(n log n): ${count(candidates) - count(checked)}.
- Grew more than ${MAX_GROWTH}×: ${list(steep) || 'none'}.
- Grew the most: ${list(results.slice(0, 3))}.`);
process.exitCode = steep.length > 0 ? 1 : 0;
