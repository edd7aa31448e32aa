import { seq } from 'iterloom';

async function* integers(size: number): AsyncGenerator<number> {
  for (let n = 0; n < size; n++) yield n;
}

type Numbers = ReturnType<typeof seq<AsyncGenerator<number>>>;

// prettier-ignore
const PIPELINES: ((numbers: Numbers) => Promise<unknown>)[] = [
  (numbers) => numbers.map((n) => `#${n}`).filter((text) => text.length > 2).toArray(),
  (numbers) => numbers.flatMap((n) => [n, -n]).filter((n) => n > 9).sum(),
  (numbers) => numbers.enumerate().map(([index, n]) => index * n).max(),
  (numbers) => numbers.chunked(8).map((chunk) => chunk.length).reduce((a, b) => a + b, 0),
  (numbers) => numbers.drop(3).filter((n) => n % 3 > 0).reduce((a, b) => a ^ b, 0),
  (numbers) => numbers.pairwise().map(([a, b]) => ({ gap: b - a })).countBy(({ gap }) => gap),
  (numbers) => numbers.takeWhile((n) => n >= 0).map((n) => n / 2).sum(),
  (numbers) => numbers.accumulate().filter((n) => n % 5 === 0).unique().ilen(),
];

/** `seq`, once it has run eight other async pipelines, short and long, as in a real program. */
export async function mixedSeq(): Promise<typeof seq> {
  for (const pipeline of PIPELINES) {
    for (let run = 0; run < 200; run++) await pipeline(seq(integers(50)));
    for (let run = 0; run < 3; run++) await pipeline(seq(integers(10_000)));
  }
  return seq;
}
