import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { go, pageOf, PAGES, screenshot, visit } from './visit.ts';

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

/** From 0 for black to 255 for white. */
const brightness = (page: Page, selector: string, property: string): Promise<number> =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => {
      const colour = getComputedStyle(element).getPropertyValue(name);
      const [red, green, blue] = (colour.match(/[\d.]+/g) ?? []).map(Number);
      return (red + green + blue) / 3;
    }, property);

test('the home page starts its pitch, install command, programs and chart on one screen', () =>
  visit('', async (page) => {
    for (const selector of ['h1', '.install', '.tabs', '.chart img']) {
      const box = await page.locator(selector).boundingBox();
      assert.ok(box && box.y + box.height / 2 < 900, selector);
    }
    await screenshot(page, 'home');
    const programs = new Set<string>();
    for (const tab of await page.locator('.tabs button').all()) {
      await tab.click();
      programs.add(await page.locator('.programs pre:visible').innerText());
    }
    assert.equal(programs.size, 3);
  }));

test('no page is wider than a phone', () =>
  visit(
    '',
    async (page) => {
      await screenshot(page, 'phone-home', true);
      const exports = ['windowedComplete', 'combinationWithReplacementIndex', 'Counter', 'Seq'];
      const guides = PAGES.filter((path) => path.startsWith('guide/'));
      for (const path of ['', 'reference/', ...guides, ...exports.map(pageOf), pageOf('chunked')]) {
        await go(page, path);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        assert.equal(width, PHONE.viewport.width, path);
      }
      await screenshot(page, 'phone-function', true);
      await page.getByRole('button', { name: 'Search' }).tap();
      await page.getByRole('combobox').fill('zip_longest');
      await page.getByRole('option').first().waitFor();
      await screenshot(page, 'phone-search');
      await page.getByRole('option').first().tap();
      await page.getByRole('heading', { level: 1, name: 'zipLongest' }).waitFor();
    },
    PHONE,
  ));

test('dark mode follows the system, and the switch overrides it', () =>
  visit(
    '',
    async (page) => {
      await screenshot(page, 'dark-home');
      await go(page, 'guide/from-javascript.html#transforming-and-selecting');
      await screenshot(page, 'dark-guide');
      await go(page, 'reference/');
      await screenshot(page, 'dark-reference');
      await go(page, pageOf('zipLongest'));
      await page.getByRole('button', { name: 'Edit' }).click();
      await page.getByRole('textbox').waitFor();
      await screenshot(page, 'dark-function');
      for (const selector of ['body', '.runnable', '.coloured']) {
        assert.ok((await brightness(page, selector, 'background-color')) < 90, selector);
        assert.ok((await brightness(page, selector, 'color')) > 180, selector);
      }
      await page.getByRole('switch').first().click();
      await page.waitForSelector('html:not(.dark)');
      assert.equal(await brightness(page, 'body', 'background-color'), 255);
    },
    { colorScheme: 'dark' },
  ));

/** How many of these elements have content beyond their right edge. */
const overflowing = (page: Page, selector: string): Promise<number> =>
  page
    .locator(selector)
    .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth + 1).length);

test('From Python shows its Difference column on a laptop', () =>
  visit(
    'guide/from-python.html#itertools',
    async (page) => {
      await screenshot(page, 'from-python');
      const edges = await page
        .getByRole('columnheader', { name: 'Difference' })
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
      const main = await page.locator('main').boundingBox();
      assert.ok(main && edges.length > 10 && Math.max(...edges) <= main.x + main.width + 1);
    },
    { viewport: { width: 1280, height: 800 } },
  ));

test('a phone shows results and the chart’s labels, and says when a picture is cut off', () =>
  visit(
    '',
    async (page) => {
      const labelHeight = await page.locator('.chart img').evaluate(async (image) => {
        const svg = await (await fetch((image as HTMLImageElement).src)).text();
        const [, width, font] = /viewBox="0 0 (\d+).*font-size="(\d+)"/.exec(svg) ?? [];
        return (Number(font) * image.clientWidth) / Number(width);
      });
      assert.ok(labelHeight >= 10, `${labelHeight} px`);

      await go(page, 'guide/programs.html');
      assert.equal(await overflowing(page, '.language-ts pre'), 0);

      const cuts = new Set<number>();
      for (const name of ['take', 'windowedComplete', 'powerset', 'permutations']) {
        await go(page, pageOf(name));
        const cut = await overflowing(page, '.picture .rows');
        await page.getByText('Scroll sideways').waitFor({ state: cut ? 'visible' : 'hidden' });
        cuts.add(cut);
      }
      assert.equal(cuts.size, 2);
    },
    { ...PHONE, viewport: { width: 375, height: 740 } },
  ));
