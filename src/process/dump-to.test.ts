import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';
import { run } from '../../test/support/run-module.js';

const at = sandbox();
const main = (code, options) => run(at('main.mjs'), code, options);
const read = (name) => readFileSync(at(name), 'utf8');

test('writes to every kind of target before the exit, whichever fail', async () => {
  const { status, stdout, stderr } = await main(`
    const ended = fs.createWriteStream('ended').end();
    const own = { write: (text) => fs.writeFileSync('own.txt', text) };
    dumpTo({
      text: ['main.mjs/blocked', ended, 'logs/crash.txt', own],
      json: [fs.createWriteStream('stream.json'), process.stdout, new URL('url.json', import.meta.url)],
    });
    function fail() { throw Object.assign(new TypeError('boom', { cause: 'why' }), { code: 7 }); }
    setTimeout(fail);`);
  expect(status).toBe(1);
  expect(stderr.match(/report was not written/g)).toHaveLength(2);
  expect([read('stream.json'), read('url.json')]).toEqual([stdout, stdout]);
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({
    format: 'iterloom-crash-report',
    version: 1,
    origin: 'uncaughtException',
    error: { name: 'TypeError', message: 'boom', properties: { code: 7 }, cause: { value: 'why' } },
  });
  expect(report.error.frames[0]).toEqual({
    function: expect.stringMatching(/fail|onTimeout/),
    file: expect.stringMatching(/main\.mjs$/),
    line: 8,
    column: 43,
  });
  expect(read('own.txt')).toBe(read('logs/crash.txt'));
  expect(read('own.txt')).toMatch(/TypeError: boom\n {4}at [^]*code = 7\nCaused by string: why\n$/);
  expect(statSync(at('logs/crash.txt')).mode & 0o077).toBe(0);
});

test('passing it to onCrash moves it, and does not add it twice', async () => {
  const { stdout, status } = await main(`
    onCrash(() => true);
    onCrash(dumpTo({ json: process.stdout }), { priority: 1 });
    Promise.reject(42);`);
  expect([JSON.parse(stdout).error.value, status]).toEqual([42, 0]);
});

test.for([[[]], [['--disallow-code-generation-from-strings']]])(
  'locals are those of the first throw, with flags %j',
  async ([flags]) => {
    const code = `
    dumpTo({ json: 'a.json', text: 'a.txt', locals: true });
    function inner(order) { let step = 1; { const step = 2n; throw new Error('boom ' + step); } }
    async function outer(id) {
      await null;
      try { JSON.parse('{'); } catch {}
      try { inner({ id }); } catch (cause) { throw new Error('wrapped', { cause }); }
    }
    async function top() { try { await outer(7); } catch (error) { throw error; } }
    await top();`;
    expect((await main(code, { flags })).status).toBe(1);
    const { frames, cause } = JSON.parse(read('a.json')).error;
    expect(frames[0]).toMatchObject({ function: 'outer', line: 7, locals: { id: 7 } });
    expect(frames).toContainEqual(expect.objectContaining({ function: 'top', async: true }));
    expect(cause.frames[0].locals).toEqual({ order: { id: 7 }, step: '2n' });
    expect(read('a.txt')).toMatch(/at inner .*\n {8}order = \{ id: 7 \}/);
  },
);

test('locals are found for a thrown string and at the top level, and survive a stack overflow', async () => {
  await main(`
    dumpTo({ json: 'a.json', locals: true });
    try { (function deep() { deep(); })(); } catch {}
    const answer = 42;
    ((word) => { throw word; })('oops');
    let later = answer;`);
  const { frames } = JSON.parse(read('a.json')).error;
  expect(frames.slice(0, 2)).toMatchObject([
    { locals: { word: 'oops' } },
    { locals: { answer: 42 } },
  ]);
});

test("waits for a target's promise from another realm", async () => {
  const { stdout } = await main(`
    const vm = await import('node:vm');
    const later = vm.runInNewContext('(work) => new Promise((done) => wait(() => done(work()), 20))', { wait: setTimeout });
    dumpTo({ text: { write: () => later(() => console.log('written')) } });
    throw new Error('late');`);
  expect(stdout).toBe('written\n');
});
