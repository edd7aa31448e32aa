// Builds the manual's page for dropped files as its reader would, and gives it files from the disk.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import sirv from 'sirv';
import { findProgram } from '../../scripts/doc-examples.ts';
import { ROOT } from '../../scripts/entries.ts';
import { visit } from './visit.ts';

const HEADING = 'A file dropped on a page';

test('the program for dropped files reads a dropped file and a chosen one', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-drop-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const save = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  save('index.html', findProgram(HEADING, 'html').code);
  save('favicon.ico', '');
  await build({
    stdin: { contents: findProgram(HEADING, 'ts').code, loader: 'ts', resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    // Without this, the repository's settings would lead to the source instead of the package.
    tsconfigRaw: {},
    outfile: join(folder, 'main.js'),
  });
  const server = createServer(sirv(folder));
  context.after(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');

  await visit('', async (page) => {
    const shown = (part: string): Promise<string> =>
      page.locator('output', { hasText: part }).innerText();
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await page.goto(address, { waitUntil: 'networkidle' });

    const files = [save('dropped.csv', 'item;amount\ntea;1,5\ncake;lots\nsoup;2\n')];
    const data = { items: [], files, dragOperationsMask: 1 };
    const session = await page.context().newCDPSession(page);
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
    }
    assert.equal(await shown('total'), '{"total":3.5,"badLines":[3]}');

    await page.locator('input').setInputFiles(save('chosen.csv', 'item,price\ntea,1\n'));
    assert.match(await shown('Error'), /^CsvError: .*amount/);
  });
});
