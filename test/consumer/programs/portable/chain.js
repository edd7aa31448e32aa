// Long enough to run as generated code, which must survive renaming.
import { range, seq } from 'iterloom';
import { Counter } from 'iterloom/collections';
import { memoize } from 'iterloom/functions';

const triple = memoize((n) => n * 3);
const total = seq(range(100_000))
  .map((n) => triple(n % 10))
  .filter((n) => n % 2 === 0)
  .sum();
const counts = seq('banana').countBy();
console.log(total === 600_000 && counts instanceof Counter ? 'ok' : total);
