import { describe, expect, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';
import { dumpTo, onCrash } from './index.ts';
import { run } from '../../test/support/run-module.js';

const at = sandbox();
const main = (code, options) => run(at('main.mjs'), code, options);

test('importing installs nothing, and disposing removes everything', async () => {
  const { stdout, stderr, status } = await main(`
    const events = ['uncaughtException', 'unhandledRejection', 'SIGINT', 'SIGTERM'];
    const count = () => console.log(events.map((name) => process.listenerCount(name)).join(''));
    count();
    const hooks = [onCrash(() => true), exitOnMemoryError(), dumpTo({ text: 'a', locals: true }), shutdownSignal(), shutdownSignal()];
    count();
    for (const hook of hooks) { hook[Symbol.dispose](); hook.dispose(); }
    count();
    throw new Error('plain');`);
  expect([stdout, status]).toEqual(['0000\n1111\n0000\n', 1]);
  expect(stderr).toContain('Error: plain');
});

describe('onCrash', () => {
  test('runs by priority, past failures, then prints and exits before any other code', async () => {
    const { stdout, stderr, status } = await main(`
      onCrash((error, { origin }) => console.log('b', error.message, origin));
      onCrash(() => { throw new Error('clumsy'); });
      onCrash(() => console.log('c') ?? 'truthy');
      onCrash(() => console.log('a') ?? gone.dispose(), { priority: 1 });
      const gone = onCrash(() => true);
      setTimeout(() => { process.nextTick(console.log, 'late'); throw new Error('boom'); });`);
    expect([stdout, status]).toEqual(['a\nb boom uncaughtException\nc\n', 1]);
    expect(stderr).toMatch(/handler failed: Error: clumsy[^]*Uncaught Error: boom\n +at /);
  });

  test.for(['throw', 'strict'])('swallows each rejection once in %s mode', async (mode) => {
    const code = `
      onCrash(async (error, { origin }) => console.log(origin) ?? true);
      onCrash(() => console.log('unreached'));
      Promise.reject(new Error('a'));
      Promise.reject('b');
      setTimeout(() => console.log('alive'), 20);`;
    expect(await main(code, { flags: [`--unhandled-rejections=${mode}`] })).toMatchObject({
      stdout: 'unhandledRejection\nunhandledRejection\nalive\n',
      stderr: '',
      status: 0,
    });
  });

  test('waits for promises, though not for ever, and loses no second crash', async () => {
    const { stdout, stderr, status } = await main(`
      onCrash(() => new Promise(() => {}), { timeout: 10 });
      onCrash(() => Promise.reject(new Error('clumsy')));
      onCrash((error) => new Promise((done) => setTimeout(() => done(console.log(error)), 10)));
      Promise.reject('first');
      Promise.reject('second');`);
    expect([stdout, status]).toEqual(['first\n', 1]);
    expect(stderr).toMatch(/within 10 ms[^]*clumsy[^]*rejection: 'first'\n.*'second'\n$/);
  });

  test('a clean exit during a handler does not pass for success', async () => {
    const { stderr, status } = await main(`
      onCrash(() => new Promise(() => setTimeout(() => process.exit(0))));
      throw null;`);
    expect([stderr, status]).toEqual([expect.stringContaining('null'), 1]);
  });

  test("lets others' listeners hear of it, and prints a long error whole", async () => {
    const { stdout, stderr, status } = await main(`
      onCrash(() => {});
      process.on('uncaughtException', () => console.log('heard'));
      console.error('so that the pipe does not block');
      throw new Error('x'.repeat(2e6) + 'end');`);
    expect([stdout, status, stderr.includes('xend\n')]).toEqual(['heard\n', 1, true]);
  });
});

describe('exitOnMemoryError', () => {
  test.for([
    'new ArrayBuffer(2 ** 52)',
    'new Uint8Array(2 ** 52)',
    `try { 'x'.repeat(2 ** 31); } catch (cause) { throw new AggregateError([new Error('a', { cause })]); }`,
  ])('ends the process before a handler can swallow %s', async (code) => {
    const result = await main(
      `onCrash(() => true, { priority: 1e9 }); exitOnMemoryError(); ${code}`,
    );
    expect(result).toMatchObject({ status: 134, stderr: expect.stringContaining('Out of memory') });
  });

  test('leaves other errors alone, and checks one that was caught', async () => {
    const result = await main(`
      exitOnMemoryError();
      onCrash(() => console.log('swallowed') ?? true);
      setTimeout(() => new Array(-1));
      setTimeout(() => { try { new ArrayBuffer(2 ** 52); } catch (error) { exitOnMemoryError(error); } }, 5);`);
    expect(result).toMatchObject({ status: 134, stdout: 'swallowed\n' });
  });
});

describe('shutdownSignal', () => {
  test.for([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s aborts, and a second one exits', async ([name, status]) => {
    const code = `
      const signal = shutdownSignal();
      signal.onabort = () => console.log(signal.reason.signal, signal.reason.exitCode, shutdownSignal().aborted);
      setInterval(() => {}, 1000);
      console.log('ready');`;
    const result = await main(code, { onOutput: (child) => child.kill(name) });
    expect(result).toMatchObject({ status, stdout: `ready\n${name} ${status} true\n` });
  });

  test('lets the work finish, and holds nothing open', async () => {
    const result = await main(`
      const { setTimeout: sleep } = await import('node:timers/promises');
      const signal = shutdownSignal();
      process.kill(process.pid, 'SIGTERM');
      await sleep(1e6, 0, { signal }).catch((error) => console.log(error.name));`);
    expect(result).toMatchObject({ status: 0, stdout: 'AbortError\n' });
  });
});

test.for([
  [() => onCrash('log'), /handler must be a function/],
  [() => onCrash(() => {}, { priority: NaN }), /priority/],
  [() => onCrash(() => {}, { timeout: -1 }), /timeout/],
  [() => dumpTo({}), /text or json/],
  [() => dumpTo({ json: [1] }), /json must be a path/],
  [() => dumpTo({ text: 'a', locals: 'yes' }), /locals/],
])('refuses a bad argument: %#', ([call, message]) => {
  expect(call).toThrow(message);
});
