import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { summarize } from '../../bench/harness/summary.ts';

const read = (path: string): string =>
  readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
/** Without what the formatter changes. */
const bare = (text: string): string => text.replace(/-{3,}|\s/g, '');

const results = read('bench/results.md');

test('the manual has the figures of the results: if not, run `npm run bench -- summary`', () => {
  const { headline, ratios, losses } = summarize(results);
  expect(bare(read('README.md'))).toContain(bare(`${headline}<!-- end -->`));
  for (const [name, section] of Object.entries({ ratios, losses })) {
    expect(bare(read('docs/performance.md'))).toContain(
      bare(`<!-- ${name} -->${section}<!-- end -->`),
    );
  }
});

test('a job is a loss if another library is faster, whatever a hand loop does', () => {
  const { losses } = summarize(`${results}
| Job | Size | Times, the fastest first |
| --- | --- | --- |
| lost job | 10 | _hand loop_ 1 ns; rival 500 µs; **iterloom** 1,000 ms |
| won job | 10 | _hand loop_ 1 ns; **iterloom** 900 µs; rival 1 ms |
`);
  expect(losses).toContain('- lost job (10): 2000.00× rival');
  expect(losses).not.toContain('won job');
});

test('every table of the results is in a section that a benchmark writes', () => {
  const byHand = results.replace(/<!-- (?!end )[\w-]+ -->[^]*?<!-- end -->/g, '');
  expect(byHand.match(/^\|.*/gm)).toBeNull();
});
