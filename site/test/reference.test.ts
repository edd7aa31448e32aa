import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { ENTRIES, ROOT } from '../../scripts/entries.ts';
import { go, pageOf, PAGES, screenshot, settings, visit } from './visit.ts';

const under = (page: Page, heading: string): Promise<string> =>
  page.locator(`h2#${heading} + *`).innerText();

/** Each row of the picture, as `text@column` for each item, in brackets if it is never read. */
const drawn = (page: Page): Promise<string[]> =>
  page.locator('.picture .row').evaluateAll((rows) =>
    rows.map((row) =>
      [...row.querySelectorAll<HTMLElement>('.cell')]
        .map(({ textContent, style, classList }) => {
          const item = `${textContent}@${Number(style.gridColumnStart) - 1}`;
          return classList.contains('unread') ? `(${item})` : item;
        })
        .join(' '),
    ),
  );

test('everything that the built package exports has a page', async () => {
  for (const { stem } of ENTRIES) {
    const names = Object.keys(await import(pathToFileURL(join(ROOT, `dist/${stem}.js`)).href));
    assert.deepEqual(
      names.filter((name) => !PAGES.includes(pageOf(name))),
      [],
    );
  }
  const paths = settings.paths.map(([, path]) => path.toLowerCase());
  assert.equal(new Set(paths).size, paths.length, 'Two exports share a file name');
});

test('a page has its example first, then options, memory, errors, other names and relatives', () =>
  visit(pageOf('chunked'), async (page) => {
    const parts = await page
      .locator('main :is(.runnable, .picture, h2)')
      .evaluateAll((all) => all.map(({ id, className }) => id || className));
    assert.equal(
      parts.join(' '),
      'runnable picture options memory throws signature other-names related',
    );
    assert.match(await under(page, 'options'), /strict boolean\s+Throw if the last chunk is short/);
    assert.equal(await under(page, 'memory'), 'O(n).');
    assert.match(await under(page, 'throws'), /UnequalIterablesError with strict/);
    assert.match(await page.locator('main').innerText(), /itertools\.batched[^]*chunkedEven/);
    await screenshot(page, 'function', true);
  }));

test('a name that two entry points export keeps its Python name on the right page', () =>
  visit('reference/create/count.html', async (page) => {
    assert.match(await page.locator('main').innerText(), /itertools\.count/);
    await go(page, 'reference/aggregates/count.html');
    assert.doesNotMatch(await page.locator('main').innerText(), /itertools\.count/);
  }));

test('a class shows its constructors and its members', () =>
  visit(pageOf('Counter'), async (page) => {
    assert.match(await under(page, 'constructor'), /new Counter\(counts: ReadonlyMap<T, number>\)/);
    assert.equal(await page.locator('h3#mostcommon').count(), 1);
    await screenshot(page, 'class', true);
  }));

test('a picture shows what goes in, what comes out, and when', () =>
  visit(pageOf('chunked'), async (page) => {
    assert.deepEqual(await drawn(page), ['1@1 2@2 3@3 4@4 5@5', '12@2 34@4 5@5']);
    await go(page, pageOf('take'));
    assert.deepEqual(await drawn(page), ["'a'@1 'b'@2 ('c'@3) ('d'@4)", "'a'@1 'b'@2"]);
    await go(page, pageOf('zipLongest'));
    assert.deepEqual(await drawn(page), ['1@1 2@2', "'a'@1", "1'a'@1 2'-'@2"]);
  }));

test('a page opens with the general overload, and that of an alias says what it is', () =>
  visit(pageOf('readCsv'), async (page) => {
    const lead = page.locator('.badges + p');
    assert.match(await lead.innerText(), /^Yields each record of a CSV file or stream/);
    await go(page, pageOf('batched'));
    assert.match(await lead.innerText(), /^batched is another name for chunked/);
  }));
