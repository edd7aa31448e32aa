// Runs the portable checks in headless Chromium, with and without leave to generate code.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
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

const [bundle] = buildSync({
  entryPoints: ['in-page.js'],
  bundle: true,
  format: 'esm',
  write: false,
  // Its loader names Node's modules, in code that browsers never reach.
  external: ['node:*'],
}).outputFiles;

const FILES = {
  '/page.js': ['text/javascript', bundle.contents],
  '/vectors': ['text/plain', readFileSync('../vectors/vectors.jsonl')],
};
const PAGE = ['text/html', '<script type="module" src="/page.js"></script>'];

const server = createServer(({ url }, response) => {
  if (POLICIES[url]) response.setHeader('content-security-policy', POLICIES[url]);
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
} finally {
  await browser.close();
  server.close();
}
