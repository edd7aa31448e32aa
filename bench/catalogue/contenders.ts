// The ways in which a job is run. Each gets code of its own, as it would have in a real program.
import { seq, type Seq } from 'iterloom';
import type { Job } from './job.ts';

export type Way = 'terminal' | 'for…of' | 'async pages';
export type Run = () => unknown;

const PAGE = 1000;
const MAIN_LOOP = /for \(const \[(\w*)(?:, (\w+))?\] of xs\.entries\(\)\) \{/;

let copies = 0;

/** The number keeps the runtime from sharing what it has learnt among equal texts. */
export function compile(text: string): (...args: unknown[]) => unknown {
  return new Function(`return ${text} // ${++copies}`)();
}

function handLoop(job: Job, overPages: boolean): (...args: unknown[]) => unknown {
  const text = job.hand.toString();
  if (!MAIN_LOOP.test(text)) throw new Error(`${job.name}: the hand loop has no main loop`);
  const rewritten = text.replace(MAIN_LOOP, (_, index: string, x = '$x') => {
    const i = index || '$i';
    return overPages
      ? `let ${i} = 0; for await (const page of xs) for (let $at = 0; $at < page.length; $at++, ${i}++) { const ${x} = page[$at]; {`
      : `for (let ${i} = 0; ${i} < xs.length; ${i}++) { const ${x} = xs[${i}]; {`;
  });
  return compile((overPages ? 'async ' : '') + closeBlock(rewritten, text.search(MAIN_LOOP)));
}

/** Adds the brace that the rewritten loop at `start` lacks. */
function closeBlock(text: string, start: number): string {
  let at = text.indexOf('; {', start) + 3;
  for (let depth = 1; depth > 0; at++) depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
  return `${text.slice(0, at)}}${text.slice(at)}`;
}

async function* each<T>(pages: T[][]): AsyncGenerator<T[]> {
  yield* pages;
}

/** Our run and the hand loop's, or undefined where the job cannot be read in that way. */
export function contenders(job: Job, way: Way, xs: never[], ys: number[]): [Run, Run] | undefined {
  const { ours, weigh, isProducer } = job;
  const add = compile('(total, n) => total + n') as (total: number, n: number) => number;
  const finish = (result: unknown): unknown =>
    weigh
      ? seq(result as Iterable<never>)
          .map(weigh)
          .reduce(add, 0)
      : result;
  if (way === 'async pages') {
    if (isProducer) return undefined;
    const pages = Array.from({ length: xs.length / PAGE }, (_, n) =>
      xs.slice(n * PAGE, (n + 1) * PAGE),
    );
    const hand = handLoop(job, true);
    const items = (): Seq<never> => seq(each(pages)).flatten() as unknown as Seq<never>;
    return [() => finish(ours(items(), ys)), () => hand(each(pages), ys)];
  }
  const hand = handLoop(job, false);
  if (way === 'terminal') return [() => finish(ours(seq(xs), ys)), () => hand(xs, ys)];
  if (!weigh) return undefined;
  const read = compile(
    '(items, weigh) => { let t = 0; for (const x of items) t += weigh(x); return t; }',
  );
  return [() => read(ours(seq(xs), ys), weigh), () => hand(xs, ys)];
}
