// Runs the portable checks in headless Chromium, with and without leave to generate code.
import { strictEqual } from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';

const POLICIES = { '/open': undefined, '/strict': "script-src 'self' 'wasm-unsafe-eval'" };

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  const path = process.env.CHROMIUM ?? found;
  if (!path) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its path');
  return path;
}

const bundle = (entry, external) =>
  buildSync({ entryPoints: [entry], bundle: true, format: 'esm', write: false, external })
    .outputFiles[0].contents;

const FILES = {
  // The loader of iterloom/transect names Node's modules, in code that browsers never reach.
  '/page.js': ['text/javascript', bundle('in-page.js', ['node:*'])],
  '/csv-page.js': ['text/javascript', bundle('csv-page.js', [])],
  '/csv': ['text/html', '<input type="file"><script type="module" src="/csv-page.js"></script>'],
  '/vectors': ['text/plain', readFileSync('../vectors/vectors.jsonl')],
};
const PAGE = ['text/html', '<script type="module" src="/page.js"></script>'];

/** Picks a file of 50 MB, plain and in gzip, on a page that may not generate code. */
async function checkCsvPage(page, origin) {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-'));
  const text = `city;note;units\r\n${'Tromsø;"a; quoted note";2\r\nLima;a plain note;3\r\n'.repeat(1_050_000)}`;
  try {
    for (const [name, content] of [
      ['orders.csv', text],
      ['orders.csv.gz', gzipSync(text)],
    ]) {
      writeFileSync(join(folder, name), content);
      await page.goto(`${origin}/csv`);
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.setInputFiles('input', join(folder, name)),
      ]);
      strictEqual(
        readFileSync(await download.path(), 'utf8'),
        '\ufeffcity,orders,units\nTromsø,1050000,2100000\nLima,1050000,3150000\n',
      );
      console.log(
        `${name}: ${Math.round(Buffer.byteLength(text) / 1e6)} MB summed up and downloaded`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const server = createServer(({ url }, response) => {
  const policy = url === '/csv' ? "script-src 'self'" : POLICIES[url];
  if (policy) response.setHeader('content-security-policy', policy);
  const [type, body] = FILES[url] ?? PAGE;
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
try {
  for (const [path, policy] of Object.entries(POLICIES)) {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    const { faults, summary, refusals } = await page.evaluate(() => globalThis.outcome);
    if (refusals !== (policy ? 1 : 0)) faults.push(`${refusals} refused attempts to generate code`);
    console.log(
      [`${browser.version()}, ${policy ?? 'no policy'}: ${summary}`, ...faults].join('\n'),
    );
    if (faults.length > 0) process.exitCode = 1;
  }
  await checkCsvPage(await browser.newPage(), `http://127.0.0.1:${server.address().port}`);
} finally {
  await browser.close();
  server.close();
}
