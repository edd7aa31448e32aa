import { getEventListeners } from 'node:events';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { start } from '../../test/support/children.js';
import { sandbox } from '../../test/support/sandbox.js';
import { fromDirectory, fromFile, optional, watchConfig } from './index.ts';

const at = sandbox();
const pollInterval = 5;
const next = async (configs) => (await configs.next()).value;
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

test('reports each bad edit once, and yields only what is new and valid', async () => {
  const errors = [];
  const options = {
    pollInterval,
    schema: z.object({ a: z.number() }),
    onError: (e) => errors.push(e.code),
  };
  await using configs = watchConfig(fromFile(at('a.yaml', 'a: 1')), options);
  (await next(configs)).a = 2;
  at('a.yaml', 'a: [');
  await until(() => expect(errors).toHaveLength(1));
  at('a.yaml', 'a: x');
  await until(() => expect(errors).toHaveLength(2));
  rmSync(at('a.yaml'));
  await until(() => expect(errors).toHaveLength(3));
  at('a.yaml', 'a: 2');
  expect(await next(configs)).toEqual({ a: 2 });
  expect(errors).toEqual(['ERR_CONFIG_INVALID', 'ERR_CONFIG_SCHEMA', 'ERR_CONFIG_ABSENT']);
});

test('sees a directory appear, its files come and go, and a ConfigMap swap', async () => {
  await using configs = watchConfig(optional(fromDirectory(at('d'))), { pollInterval });
  expect(await next(configs)).toEqual({});
  at('d/sub/b.yaml', 'b: 1');
  expect(await next(configs)).toEqual({ b: 1 });
  at('d/..1/a.yaml', 'a: 1');
  symlinkSync('..1', at('d/..data'));
  symlinkSync('..data/a.yaml', at('d/a.yaml'));
  expect(await next(configs)).toEqual({ a: 1, b: 1 });
  at('d/..2/a.yaml', 'a: 2');
  symlinkSync('..2', at('d/..next'));
  renameSync(at('d/..next'), at('d/..data'));
  expect(await next(configs)).toEqual({ a: 2, b: 1 });
  rmSync(at('d/sub/b.yaml'));
  expect(await next(configs)).toEqual({ a: 2 });
});

test('loads a custom source again, and passes over results that are the same', async () => {
  let loads = 0;
  await using configs = watchConfig({ load: () => ({ late: ++loads > 3 }) }, { reloadInterval: 1 });
  expect([await next(configs), await next(configs)]).toEqual([{ late: false }, { late: true }]);
});

test('follows the files that a custom source includes', async () => {
  let version = 1;
  const source = { load: ({ include }) => ({ path: include(at('a')), version }) };
  await using configs = watchConfig(source, { pollInterval, reloadInterval: Infinity });
  await next(configs);
  version = 2;
  at('a', '');
  expect(await next(configs)).toEqual({ path: at('a'), version: 2 });
});

test('throws if the first load fails', async () => {
  await expect(watchConfig(fromFile(at('none'))).next()).rejects.toThrow(/no such file/);
});

test('a wait ends on return or abort, and leaves no listener', async () => {
  const controller = new AbortController();
  const [closed, aborted] = [0, 1].map(() => watchConfig([], { signal: controller.signal }));
  await Promise.all([closed.next(), aborted.next()]);
  const waits = [closed.next(), aborted.next()];
  await closed.return();
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort('enough');
  expect(await Promise.allSettled(waits)).toMatchObject([
    { value: { done: true } },
    { reason: 'enough' },
  ]);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('keeps the process alive only while it is awaited', async () => {
  const entry = new URL('../../dist/config/index.js', import.meta.url).href;
  const main = `async (_, fs, [entry, path]) => {
    const { fromFile, watchConfig } = await import(entry);
    const configs = watchConfig(fromFile(path), { pollInterval: 5 });
    await configs.next();
    fs.writeFileSync(path, 'a: 2');
    console.log(JSON.stringify((await configs.next()).value));
  }`;
  await using child = start(main, [entry, at('a.yaml', 'a: 1')]);
  expect(await child.output()).toBe('{"a":2}');
});

test('a file that turns empty keeps its value for 5 s, while others may change', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const sources = [fromFile(at('a.yaml', 'a: 1')), fromFile(at('b.yaml', 'b: 1'))];
  await using configs = watchConfig(sources, { pollInterval });
  await next(configs);
  const edit = (a, b) => {
    at('a.yaml', a);
    at('b.yaml', `b: ${b}`);
    return next(configs);
  };
  expect(await edit('', 2)).toEqual({ a: 1, b: 2 });
  vi.advanceTimersByTime(4900);
  expect(await edit('a: 2', 2)).toEqual({ a: 2, b: 2 });
  expect(await edit('\ufeff\r\n', 3)).toEqual({ a: 2, b: 3 });
  vi.advanceTimersByTime(4900);
  expect(await edit('', 4)).toEqual({ a: 2, b: 4 });
  vi.advanceTimersByTime(200);
  expect(await next(configs)).toEqual({ b: 4 });
});
