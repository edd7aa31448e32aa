// Serves the built site on loopback, under its base path, and opens it in Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join, sep } from 'node:path';
import { after } from 'node:test';
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import sirv from 'sirv';
import { OUTPUT, SETTINGS, SITE } from '../generate/folders.ts';
import type { Settings } from '../generate/write-pages.ts';

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  const path = process.env.CHROMIUM ?? found;
  if (!path) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its path');
  return path;
}

if (!existsSync(OUTPUT)) throw new Error('The site is not built: run `npm run docs` first');
export const settings: Settings = JSON.parse(readFileSync(SETTINGS, 'utf8'));

/** Every page, relative to the site's address. */
export const PAGES = readdirSync(OUTPUT, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.html'))
  .map((name) => name.replaceAll(sep, '/'));

const files = sirv(OUTPUT, { etag: true });
const server = createServer((request, response) => {
  if (!request.url?.startsWith(settings.base)) return void response.writeHead(404).end();
  request.url = request.url.slice(settings.base.length - 1);
  files(request, response);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;
export const ADDRESS = `http://127.0.0.1:${port}${settings.base}`;

// A small heap, so that an example can fill it well within the playground's time limit.
const args = ['--disable-quic', '--js-flags=--max-old-space-size=256'];
const browser = await chromium.launch({ executablePath: findChromium(), args });
after(async () => {
  await browser.close();
  server.close();
});

/** The page of an export. */
export const pageOf = (name: string): string =>
  `${settings.paths.find(([one]) => one === name)?.[1].slice(1)}.html`;

export async function go(page: Page, path: string): Promise<void> {
  await page.goto(ADDRESS + path);
  // Until Vue has taken the page over, its buttons do nothing.
  await page.waitForFunction(() => '__vue_app__' in (document.getElementById('app') ?? {}));
}

/** Runs `use` on a fresh page, and fails if the page has an error or misses a file. */
export async function visit(
  path: string,
  use: (page: Page) => Promise<void>,
  options: BrowserContextOptions = {},
): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  page.setDefaultTimeout(120_000);
  // tsx wraps named functions in this call, also those that are sent to the page.
  await page.addInitScript('globalThis.__name = (fn) => fn');
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
  });
  try {
    await go(page, path);
    await use(page);
    assert.deepEqual(errors, []);
  } finally {
    await page.close();
  }
}

export async function screenshot(page: Page, name: string, fullPage = false): Promise<void> {
  await page.screenshot({ path: join(SITE, `.screenshots/${name}.png`), fullPage });
}
