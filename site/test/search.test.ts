import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { ADDRESS, pageOf, screenshot, visit } from './visit.ts';

async function titlesFor(page: Page, query: string): Promise<string[]> {
  await page.getByRole('combobox').fill(query);
  await page.getByRole('option').first().waitFor();
  return page.getByRole('option').locator('b').allTextContents();
}

test('finds a function first by its name in another library', () =>
  visit('', async (page) => {
    await page.getByRole('button', { name: 'Search' }).click();
    const expected = {
      chunk: 'chunked',
      uniqBy: 'unique',
      scan: 'accumulate',
      zip_longest: 'zipLongest',
      'itertools.islice': 'slice',
      bufferTime: 'chunkedByTime',
    };
    for (const [query, title] of Object.entries(expected)) {
      assert.equal((await titlesFor(page, query))[0], title, query);
    }
    // Two exports are named `count`, and two more do what other libraries call so.
    const counting = (await titlesFor(page, 'count')).slice(0, 4);
    assert.deepEqual(counting.sort(), ['count', 'count', 'ilen', 'quantify']);
    await screenshot(page, 'search');
  }));

test('finds a topic, a method and a misspelt name, and says when nothing matches', () =>
  visit('', async (page) => {
    await page.keyboard.press('Control+k');
    assert.ok((await titlesFor(page, 'backpressure')).includes('Async pipelines'));
    assert.ok((await titlesFor(page, 'mostCommon')).includes('Counter'));
    assert.equal((await titlesFor(page, 'slidingWindw'))[0], 'slidingWindow');
    await page.getByRole('combobox').fill('<qqzzq>(');
    await page.getByText('Nothing matches “<qqzzq>(”').waitFor();
  }));

test('goes to a result by the keyboard alone', () =>
  visit('', async (page) => {
    await page.keyboard.press('/');
    const [, second] = await titlesFor(page, 'zipLongest');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { level: 1, name: second }).waitFor();
    assert.equal(page.url(), ADDRESS + pageOf(second));
  }));
