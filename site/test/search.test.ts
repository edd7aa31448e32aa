import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { PHRASES } from './search-phrases.ts';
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

test('finds a function among the first three for each task', () =>
  visit('', async (page) => {
    await page.keyboard.press('/');
    const missed: string[] = [];
    for (const [phrase, answers] of Object.entries(PHRASES)) {
      const titles = (await titlesFor(page, phrase)).slice(0, 3);
      const isFound = answers.split(' ').some((name) => titles.includes(name));
      if (!isFound) missed.push(`${phrase}: ${titles.join(', ')}`);
    }
    assert.deepEqual(missed, []);
    assert.equal((await titlesFor(page, 'duplicates'))[0], 'unique');
    assert.equal((await titlesFor(page, 'installation'))[0], 'Install');
    assert.equal((await titlesFor(page, 'removing qqzzq duplicates'))[0], 'unique');
  }));

test('Enter works before the index has loaded', () =>
  visit('', async (page) => {
    let release = (): void => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/search.json', (route) => held.then(() => route.continue()));
    await page.keyboard.press('/');
    await page.getByRole('combobox').fill('dedupe');
    await page.keyboard.press('Enter');
    await page.getByText('Loading…').waitFor();
    release();
    await page.getByRole('heading', { level: 1, name: 'unique' }).waitFor();
  }));
