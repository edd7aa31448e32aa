import assert from 'node:assert/strict';
import { exec } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { ADDRESS, go, visit } from './visit.ts';

test('the command on the home page installs the library in an empty folder', (context) =>
  visit('', async (page) => {
    const command = await page.locator('.install kbd').innerText();
    assert.ok(command.startsWith(`npm install ${ADDRESS}`), command);
    await go(page, 'guide/');
    assert.equal(await page.locator('h2#install ~ .install kbd').innerText(), command);

    const cwd = mkdtempSync(join(tmpdir(), 'iterloom-site-'));
    context.after(() => rmSync(cwd, { recursive: true }));
    await promisify(exec)(command, { cwd });
    const example = await page.locator('.language-ts pre').first().innerText();
    writeFileSync(join(cwd, 'main.mjs'), `${example}\nconsole.log(JSON.stringify(top));`);
    const { stdout } = await promisify(exec)('node main.mjs', { cwd });
    assert.deepEqual(JSON.parse(stdout), { city: 'Oslo', total: 20 });
    assert.ok(existsSync(join(cwd, 'node_modules/iterloom/dist/index.d.ts')));
  }));
