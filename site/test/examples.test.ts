import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { OUTPUT } from '../generate/folders.ts';
import type { Output } from '../playground/output.ts';
import type { runExample } from '../playground/run-example.ts';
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
      '\nconst = 1;': /^SyntaxError/,
      "import { chunked } from 'iterloom'; chunked([], 0);": /^RangeError: chunked/,
      "import { lines } from 'iterloom/fs'; lines('a');": /"iterloom\/fs" cannot be imported here/,
      "import { chunk } from 'iterloom'; chunk([], 1);": /has no export named chunk/,
      'for (;;);': /^Stopped after 10 seconds/,
    };
    for (const [source, message] of Object.entries(mistakes)) {
      assert.match((await run(page, source))[0], message);
    }
    await page.getByRole('textbox').fill('for (;;) console.log(1);');
    await press(page, 'Run');
    const notice = await page.getByText('Only the first 200 outputs').boundingBox();
    const button = await page.getByRole('button', { name: 'Stop' }).boundingBox();
    assert.ok(notice && button && notice.y - button.y < 450);
    await press(page, 'Stop');
    assert.deepEqual(await run(page, '1 + 1'), ['2']);
  }));

test(
  'an example that fills memory ends with a message, and keeps the edit',
  { timeout: 90_000 },
  () =>
    visit('reference/create/count.html', async (page) => {
      await press(page, 'Edit');
      const source = "import { count } from 'iterloom'; [...count()];";
      await page.getByRole('textbox').fill(source);
      // Playwright takes the crash of any frame for that of its page, so this talks to Chromium itself.
      const session = await page.context().newCDPSession(page);
      const runTwice = async (): Promise<(string | undefined)[]> => {
        const textOf = (selector: string) =>
          document.querySelector<HTMLElement>(selector)?.innerText;
        const seen: (string | undefined)[] = [];
        while (seen.length < 2) {
          document.querySelector<HTMLElement>('button.run')?.click();
          do await new Promise((resolve) => setTimeout(resolve, 100));
          while (!textOf('samp'));
          seen.push(textOf('samp'));
        }
        return [...seen, textOf('.cm-content')];
      };
      const { result } = await session.send('Runtime.evaluate', {
        expression: `(${runTwice})()`,
        awaitPromise: true,
        returnByValue: true,
      });
      const [first, second, edit] = result.value;
      for (const message of [first, second]) assert.match(message, /out of memory/);
      assert.equal(edit, source);
    }),
);

test('an edit survives a link and Back, until it is reset', () =>
  visit(pageOf('chunked'), async (page) => {
    await press(page, 'Edit');
    await page.getByRole('textbox').fill('6 * 7');
    await page.locator('main').getByRole('link', { name: 'chunkedEven' }).first().click();
    await page.getByRole('heading', { level: 1, name: 'chunkedEven' }).waitFor();
    await page.goBack();
    assert.equal(await page.getByRole('textbox').innerText(), '6 * 7');
    await press(page, 'Reset');
    await go(page, pageOf('chunked'));
    assert.deepEqual(await run(page), ['[ [ 1, 2 ], [ 3, 4 ], [ 5 ] ]']);
  }));

test('a double click runs it, and the buttons keep the focus', () =>
  visit(pageOf('chunked'), async (page) => {
    const focused = (): Promise<string> => page.locator('button:focus').innerText();
    await page.getByRole('button', { name: 'Run', exact: true }).dblclick();
    await page.locator('samp').waitFor();
    await page.getByRole('button', { name: 'Run', exact: true }).waitFor();
    assert.equal(await focused(), 'Run');
    await press(page, 'Edit');
    await page.getByRole('button', { name: 'Reset' }).press('Enter');
    assert.equal(await focused(), 'Edit');
  }));

test('an error has its line, and tables and lazy results are printed', () =>
  visit(pageOf('chunked'), async (page) => {
    await press(page, 'Edit');
    const lines = {
      '\nconst = 1;': 'line 2',
      'type T = 1;\nfunction f(): T {\n  throw new Error();\n}\nf();': 'line 3',
      '\n\n\nawait Promise.reject(1);': 'line 4',
      'using none = null;\n\nnull.x;': 'line 3',
    };
    for (const [source, line] of Object.entries(lines)) {
      await run(page, source);
      assert.equal(await page.locator('.outputs .error small').innerText(), line, source);
    }
    const [table] = await run(page, "console.table([{ city: 'Oslo' }])");
    assert.match(table, /\(index\) │ city[^]*0 +│ 'Oslo'/);
    const lazy = "import { seq } from 'iterloom'; const s = seq([1, 2]); s; s;";
    assert.deepEqual(await run(page, lazy), [
      '[lazy iterator: toArray() gives its items]',
      'lazy iterator of [ 1, 2 ]',
    ]);
    const [endless] = await run(page, "import { count } from 'iterloom'; count();");
    assert.match(endless, /19\s+\] and more$/);
  }));

test('the first run says that it is loading, and loads less than 1.5 MB', (context) =>
  visit(pageOf('chunked'), async (page) => {
    let bytes = 0;
    await page.route('**/playground/**', async (route) => {
      await page.getByText('Loading the playground').waitFor();
      const response = await route.fetch();
      const { length } = await response.body();
      bytes += length;
      await route.fulfill({ response });
    });
    await run(page);
    context.diagnostic(`${bytes} bytes`);
    assert.ok(bytes > 0 && bytes < 1_500_000);
  }));

test('the whole programs that need no files run in the page', () =>
  visit('guide/programs.html', async (page) => {
    const program = page.locator('#a-file-dropped-on-a-page ~ .runnable').first();
    await program.getByRole('button', { name: 'Run' }).click();
    assert.equal(await program.locator('samp').innerText(), '{ total: 10, badLines: [ 3 ] }');
    assert.equal(await page.locator('.runnable').count(), 6);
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
          await playground.runExample(source, {
            print: (output) => outputs.push(output),
            signal: running.signal,
          });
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
