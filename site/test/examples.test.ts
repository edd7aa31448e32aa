import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { OUTPUT } from '../generate/folders.ts';
import type { Output, runExample } from '../playground/run-example.ts';
import { ADDRESS, go, pageOf, PAGES, screenshot, visit } from './visit.ts';

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

async function run(page: Page, source?: string): Promise<string[]> {
  if (source) await page.getByRole('textbox', { name: 'Example code' }).fill(source);
  await press(page, 'Run');
  await page.locator('samp').first().waitFor();
  await page.getByRole('button', { name: 'Run', exact: true }).waitFor();
  return page.locator('samp').allTextContents();
}

const EDITED = `import { chunked, seq } from 'iterloom';
import { Counter } from 'iterloom/collections';

const size: number = 3;
[...chunked('abcd', size)];
await seq([1, 2, 3]).toAsync().map(async (n) => n * 7).sum();
console.log('<b>', new Counter('aab').get('a'));`;

test('runs an example as it stands, edited, and reset', () =>
  visit(pageOf('chunked'), async (page) => {
    const original = ['[ [ 1, 2 ], [ 3, 4 ], [ 5 ] ]'];
    assert.deepEqual(await run(page), original);
    await press(page, 'Edit');
    assert.deepEqual(await run(page, EDITED), ["[ [ 'a', 'b', 'c' ], [ 'd' ] ]", '42', '<b> 2']);
    await screenshot(page, 'edited');
    await press(page, 'Reset');
    assert.deepEqual(await run(page), original);
  }));

test('names a mistake, and survives an endless loop', () =>
  visit(pageOf('chunked'), async (page) => {
    await press(page, 'Edit');
    const mistakes = {
      '\nconst = 1;': /^SyntaxError on line 2/,
      "import { chunked } from 'iterloom'; chunked([], 0);": /^RangeError: chunked/,
      "import { lines } from 'iterloom/fs'; lines('a');": /"iterloom\/fs" cannot be imported here/,
      'for (;;);': /^Stopped after 10 seconds/,
    };
    for (const [source, message] of Object.entries(mistakes)) {
      assert.match((await run(page, source))[0], message);
    }
    await page.getByRole('textbox').fill('for (;;) console.log(1);');
    await press(page, 'Run');
    await page.getByText('… and more').waitFor();
    await press(page, 'Stop');
    assert.deepEqual(await run(page, '1 + 1'), ['2']);
  }));

test('offers to run only what a browser can run', () =>
  visit(pageOf('lines'), async (page) => {
    assert.equal(await page.locator('.runnable').count(), 0);
    await go(page, pageOf('retry'));
    assert.ok((await page.locator('.runnable').count()) > 0);
  }));

test('every example with a Run button runs to its end', (context) =>
  visit('', async (page) => {
    const sources = new Set(
      PAGES.flatMap((path) => [
        ...readFileSync(join(OUTPUT, path), 'utf8').matchAll(/data-source="([^"]+)"/g),
      ]).map(([, encoded]) => decodeURIComponent(encoded.replaceAll('&#39;', "'"))),
    );
    assert.ok(sources.size > 200);
    context.diagnostic(`${sources.size} examples`);
    const failures = await page.evaluate(
      async ({ address, all }) => {
        const playground: { runExample: typeof runExample } = await import(address);
        const failed: string[] = [];
        for (const source of all) {
          const outputs: Output[] = [];
          const running = new AbortController();
          await playground.runExample(source, (output) => outputs.push(output), running.signal);
          running.abort();
          const count = (kind: string) => outputs.filter((output) => output.kind === kind).length;
          const claims = (mark: string) => source.split(`// ${mark} `).length - 1;
          if (
            count('error') ||
            count('value') < claims('=>') ||
            count('thrown') < claims('throws')
          ) {
            failed.push(`${source}\n${JSON.stringify(outputs)}`);
          }
        }
        return failed;
      },
      { address: `${ADDRESS}playground/run-example.js`, all: [...sources] },
    );
    assert.deepEqual(failures, []);
  }));
