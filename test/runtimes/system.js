// Smoke tests of the entry points that need a system. Each gives its result and the one expected.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import process from 'node:process';
import * as config from '../../dist/config/index.js';
import { readCsv, writeCsv } from '../../dist/csv/index.js';
import * as fs from '../../dist/fs/index.js';
import { first, range, seq, sum, toArray } from '../../dist/index.js';
import { mapFileParts, mapInWorkers } from '../../dist/parallel/index.js';

/** Runs a test with a function that gives paths in a new directory. */
const inScratch = (test) => async () => {
  const directory = await fs.tempDirectory();
  try {
    return await test((name) => join(directory.path, name));
  } finally {
    await directory.remove();
  }
};

/** Runs a program in this runtime, with `library` bound to `iterloom/process`. */
function runProgram(path, code) {
  const entry = new URL('../../dist/process/index.js', import.meta.url);
  writeFileSync(
    path,
    `import * as library from '${entry}'; import process from 'node:process'; ${code}`,
  );
  const flags = process.versions.deno ? ['run', '--allow-all', '--no-lock'] : [];
  return spawnSync(process.execPath, [...flags, path], { encoding: 'utf8', timeout: 30_000 });
}

export const SYSTEM = {
  'gzip, written and read': inScratch(async (at) => {
    await fs.writeLines(at('n.gz'), seq(range(100_000)).map(String));
    const totals = [fs.lines, fs.linesSync].map((read) =>
      seq(read(at('n.gz')))
        .map(Number)
        .sum(),
    );
    return [await Promise.all(totals), [4_999_950_000, 4_999_950_000]];
  }),

  'long text beyond ASCII': inScratch(async (at) => {
    writeFileSync(at('a'), 'чай 茶 🍵\n'.repeat(50_000));
    return [[...(await seq(fs.lines(at('a'))).countBy())], [['чай 茶 🍵', 50_000]]];
  }),

  'an edit keeps the encoding': inScratch(async (at) => {
    fs.writeAtomicSync(at('a'), 'é\r\n', { encoding: 'utf-16le', bom: true });
    await fs.replaceInFile(at('a'), 'é', 'è');
    return [[...(await fs.readBytes(at('a')))], [255, 254, 232, 0, 13, 0, 10, 0]];
  }),

  'walking and following': inScratch(async (at) => {
    const line = first(fs.follow(at('log'), { pollInterval: 5 }));
    await fs.appendNdjson(at('log'), { id: 1 });
    const found = await toArray(fs.walkFiles(at('.'), { relative: true }));
    return [
      [await line, found],
      ['{"id":1}', ['log']],
    ];
  }),

  'CSV, written and read': inScratch(async (at) => {
    const records = [{ name: 'a, "b"', city: 'Köln' }];
    await writeCsv(at('a.csv'), records);
    return [await toArray(readCsv(at('a.csv'))), records];
  }),

  'a lock admits one': inScratch(async (at) => {
    const second = () => fs.lock(at('a'), { timeout: 20 }).catch(({ name }) => name);
    const refusal = await fs.withLock(at('a'), second);
    return [
      [refusal, await fs.listDirectory(at('.'))],
      ['LockTimeoutError', []],
    ];
  }),

  configuration: inScratch(async (at) => {
    const files = { 'a.yaml': 'a: 1', 'b.toml': 'b = 2', 'c.json': '{"c": 3,}', 'd.env': 'D=4' };
    for (const [name, text] of Object.entries(files)) writeFileSync(at(name), text);
    const server = createServer((_, response) =>
      response.setHeader('connection', 'close').end('{"e": 5}'),
    );
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const loading = config.loadConfig([
      config.fromDirectory(at('.')),
      config.fromHttp(`http://127.0.0.1:${server.address().port}`),
      config.fromEnvPrefix('APP_', { env: { APP_A: '9' } }),
    ]);
    return [await loading.finally(() => server.close()), { a: 9, b: 2, c: 3, D: '4', e: 5 }];
  }),

  'a crash is reported': inScratch(async (at) => {
    const code = `library.dumpTo({ json: ${JSON.stringify(at('crash.json'))} }); Promise.reject(new Error('late'));`;
    const { status, stderr } = runProgram(at('crash.mjs'), code);
    const { error } = JSON.parse(await fs.readText(at('crash.json')));
    return [
      [status, error.message, stderr.includes('late')],
      [1, 'late', true],
    ];
  }),
};

/** Windows has no signals: there, `process.kill` ends a process at once. */
export const POSIX_ONLY = {
  'SIGTERM aborts': inScratch((at) => {
    const code = `const alive = setInterval(() => {}, 100);
      library.shutdownSignal().onabort = () => (clearInterval(alive), console.log('closing'));
      process.kill(process.pid, 'SIGTERM');`;
    const { status, stdout } = runProgram(at('stop.mjs'), code);
    return [
      [status, stdout],
      [0, 'closing\n'],
    ];
  }),
};

export const NODE_ONLY = {
  workers: inScratch(async (at) => {
    writeFileSync(
      at('job.mjs'),
      'export default (n) => n * 2; export const size = (part) => part.end - part.start;',
    );
    writeFileSync(at('text'), 'line\n'.repeat(100));
    const doubled = await toArray(mapInWorkers([1, 2, 3], at('job.mjs')));
    const bytes = await sum(mapFileParts(at('text'), at('job.mjs'), { exportName: 'size' }));
    return [
      [doubled, bytes],
      [[2, 4, 6], 500],
    ];
  }),
};
