// What a pipeline costs when it is short or new, in a process that has run the whole catalogue.
import { seq, setFusion } from 'iterloom';
import { compile } from './contenders.ts';
import { orders } from './job.ts';

export interface ShortRuns {
  /** A chain over 20 items, over the same in array methods. */
  twentyItems: number;
  /** The first run of a new chain over 1,000 items, over the same with fusion off. */
  firstRun: number;
}

const STAGES =
  '.filter((o) => o.quantity > 2).map((o) => o.price * o.quantity + N).reduce((a, b) => a + b, 0)';

/** A function that no run has seen, since `n` is part of a callback's text. */
const chainOver = (start: string, n: number): ((...args: unknown[]) => unknown) =>
  compile(`(seq, xs) => ${start}${STAGES.replace('N', String(n))}`);

function timeOf(run: (...args: unknown[]) => unknown, xs: unknown[], times: number): number {
  const start = performance.now();
  for (let i = 0; i < times; i++) run(seq, xs);
  return performance.now() - start;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

export function shortRuns(): ShortRuns {
  const [few, some] = [orders(20), orders(1000)];
  const [ours, native] = [chainOver('seq(xs)', 0), chainOver('xs', 0)];
  const twentyItems = median(
    Array.from({ length: 15 }, () => timeOf(ours, few, 20_000) / timeOf(native, few, 20_000)),
  );
  const firstRuns = Array.from({ length: 201 }, (_, n) => {
    setFusion(false);
    const unfused = timeOf(chainOver('seq(xs)', 2 * n + 1), some, 1);
    setFusion(true);
    return timeOf(chainOver('seq(xs)', 2 * n + 2), some, 1) / unfused;
  });
  return { twentyItems, firstRun: median(firstRuns) };
}
