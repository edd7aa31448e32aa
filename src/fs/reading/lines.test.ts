import { first, toArray } from 'iterloom';
import { lines, linesSync } from 'iterloom/fs';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { PassThrough, Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const MANY = Array.from({ length: 40_000 }, (_, i) => `línea ${i} ${(i * 2654435761) % 2 ** 32}`);
const TEXT = MANY.join('\r\n');
const isLinux = process.platform === 'linux';

/** Starts a script in which the built `iterloom` and `iterloom/fs` are in scope. */
function script(code, flags = [], stdin = 'pipe') {
  const imports = `import { first, toArray } from 'iterloom'; import * as io from 'iterloom/fs';`;
  const args = [...flags, '--input-type=module', '-e', imports + code];
  return spawn(process.execPath, args, { stdio: [stdin, 'pipe', 'inherit'] });
}

async function outputOf(child) {
  const [output, [code]] = await Promise.all([toArray(lines(child.stdout)), once(child, 'exit')]);
  expect(code).toBe(0);
  return output;
}

describe.each([
  ['lines', (...args) => toArray(lines(...args))],
  ['linesSync', async (...args) => [...linesSync(...args)]],
])('%s', (name, read) => {
  test('reads a path or a URL, across blocks', async () => {
    expect(await read(at('a.txt', TEXT))).toEqual(MANY);
    expect(await read(pathToFileURL(at('b c.txt', 'x\n')))).toEqual(['x']);
    expect(await read(at('empty', ''))).toEqual([]);
    expect(await read(at('separator', '\x1f'))).toEqual(['\x1f']);
  });

  test('reads on from where a descriptor is, and leaves it open', async () => {
    const handle = await open(at('a.txt', 'skip\none\ntwo'));
    fs.readSync(handle.fd, Buffer.alloc(5));
    expect(await read(handle, { start: 0, end: 4 })).toEqual(['skip']);
    expect(await read(handle.fd)).toEqual(['one', 'two']);
    await handle.close();
  });

  test('unzips by content: several members, padding, and UTF-16 inside', async () => {
    const wide = Buffer.from(TEXT, 'utf16le');
    const members = [
      gzipSync(wide.subarray(0, 100_001)),
      gzipSync(''),
      gzipSync(wide.subarray(100_001)),
    ];
    expect(await read(at('a.txt', Buffer.concat([...members, Buffer.alloc(70_000)])))).toEqual(
      MANY,
    );
    expect(await read(at('plain.gz', 'not zipped'))).toEqual(['not zipped']);
  });

  test('refuses gzip that is cut short anywhere, or damaged', async () => {
    const zipped = gzipSync(TEXT);
    const damaged = Buffer.from(zipped);
    damaged[damaged.length - 6] ^= 1;
    const cuts = [2, 9, 2 ** 15, zipped.length - 8, zipped.length - 1];
    const second = Buffer.concat([zipped, zipped.subarray(0, 20)]);
    for (const data of [...cuts.map((end) => zipped.subarray(0, end)), damaged, second]) {
      const path = at('a.gz', data);
      const message = expect.stringContaining(`${path}: the gzip data is truncated or damaged`);
      await expect(read(path)).rejects.toMatchObject({ path, message });
    }
  });

  test('reads a range in the encoding that the start of the file shows', async () => {
    const wide = Buffer.from('\ufeff一\n你好\n三\n', 'utf16le');
    for (const path of [at('a.txt', wide), at('a.gz', gzipSync(wide))]) {
      expect(await read(path, { start: 6, end: 12 })).toEqual(['你好']);
      expect(await read(path, { end: 6 })).toEqual(['一']);
      expect(await read(path, { start: 6, end: 6 })).toEqual([]);
      expect(await read(path, { start: 99 + 1 })).toEqual([]);
      await expect(read(path, { start: 7 })).rejects.toThrow('a multiple of 2 in utf-16le');
    }
  });

  test('names the file in every error', async () => {
    const path = at('a.txt', Buffer.from('ok\nok\ncafé\n', 'latin1'));
    await expect(read(path)).rejects.toThrow(
      `${path}: line 3 is not valid utf-8; set the encoding`,
    );
    await expect(read(path, { start: 3 })).rejects.toThrow(`${path} (from byte 3): line 2`);
    await expect(read(at('none'))).rejects.toMatchObject({ code: 'ENOENT', path: at('none') });
    const message = expect.stringContaining(at());
    await expect(read(at())).rejects.toMatchObject({ code: 'EISDIR', message });
    await expect(read(2 ** 20)).rejects.toThrow(/EBADF.*descriptor 1048576/);
  });

  test.runIf(isLinux)(
    'reads a FIFO whose writer comes late, and files without a size',
    async () => {
      execFileSync('mkfifo', [at('fifo')]);
      spawn('sh', ['-c', 'sleep 0.05; cat "$0" > "$1"', at('a.gz', gzipSync(TEXT)), at('fifo')]);
      expect(await read(at('fifo'))).toEqual(MANY);
      expect((await read('/proc/self/status'))[0]).toMatch(/^Name:/);
    },
  );

  test.runIf(isLinux)('waits on a descriptor that does not block', async () => {
    execFileSync('mkfifo', [at('fifo')]);
    const reader = fs.openSync(at('fifo'), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const writer = fs.openSync(at('fifo'), 'w');
    spawn('sh', ['-c', 'sleep 0.05; echo late'], { stdio: ['ignore', writer, 'inherit'] });
    fs.closeSync(writer);
    expect(await read(reader)).toEqual(['late']);
    fs.closeSync(reader);
  });

  test('checks its arguments at the call', () => {
    const call = name === 'lines' ? lines : linesSync;
    expect(() => call(undefined)).toThrow(`${name}: input must be a path`);
    expect(() => call({})).toThrow(`${name}: input must be`);
    expect(() => call(-1)).toThrow(`${name}: the descriptor must be`);
    expect(() => call('a', { start: 2, end: 1 })).toThrow(`${name}: end must be`);
  });
});

describe('streams', () => {
  test('are unzipped however they are cut', async () => {
    const zipped = Buffer.concat([gzipSync('one\ntw'), gzipSync('o\n')]);
    const trickle = [...zipped].flatMap((byte) => [Buffer.of(byte), Buffer.of()]);
    expect(await toArray(lines(Readable.from(trickle)))).toEqual(['one', 'two']);
    expect(await toArray(lines(zipped, { start: 4 }))).toEqual(['two']);
    expect(await toArray(lines(new Response(zipped).body))).toEqual(['one', 'two']);
  });

  test('lose no line to a late reader, even from a child that has exited', async () => {
    const child = spawn(process.execPath, ['-p', '"one\\ntwo"']);
    const late = lines(child.stdout);
    await once(child, 'exit');
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(await toArray(late)).toEqual(['one', 'two']);
  });

  test('report an error from before the first read', async () => {
    const stream = fs.createReadStream(at('none'));
    const late = lines(stream);
    await new Promise((resolve) => stream.on('close', resolve));
    await expect(late.next()).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('are destroyed by a stop, before or during a read', async () => {
    const [unread, silent] = [new PassThrough(), new PassThrough()];
    await lines(unread).return();
    const reading = lines(silent);
    const pending = reading.next();
    await reading.return();
    expect([unread.destroyed, silent.destroyed, (await pending).done]).toEqual([true, true, true]);
  });
});

test('calls that overlap are answered in order, and none after a stop', async () => {
  const reading = lines(at('a.txt', TEXT));
  const calls = [];
  for (let i = 0; i < 30_000; i++) {
    calls.push(reading.next());
    if (i % 7000 === 0) await calls.at(-1);
  }
  expect((await Promise.all(calls)).map(({ value }) => value)).toEqual(MANY.slice(0, 30_000));
  await reading.return();
  expect(await reading.next()).toEqual({ value: undefined, done: true });
});

test('a signal stops it between two lines of one block', async () => {
  const controller = new AbortController();
  const reading = lines(at('a.txt', TEXT), { signal: controller.signal });
  await reading.next();
  controller.abort();
  await expect(reading.next()).rejects.toMatchObject({ name: 'AbortError' });
});

test.runIf(isLinux)(
  'a FIFO gives each line as it comes, and lets go while it is silent',
  async () => {
    execFileSync('mkfifo', [at('fifo')]);
    const answer = first(lines(at('fifo')));
    const writer = await open(at('fifo'), 'w');
    await writeFile(writer, 'y\n');
    expect(await answer).toBe('y');
    await writer.close();
    const child = script(`
    await toArray(io.lines(${JSON.stringify(at('fifo'))}, { signal: AbortSignal.timeout(20) }))
      .catch((error) => console.log(error.name));`);
    expect(await outputOf(child)).toEqual(['TimeoutError']);
  },
);

test('the standard input can be read in turns, and does not hold the process', async () => {
  const child = script(`
    console.log(await first(io.lines(0)));
    console.log(await first(io.lines('/dev/stdin')));
    await toArray(io.lines(0, { signal: AbortSignal.timeout(20) })).catch(() => {});`);
  const exit = once(child, 'exit');
  const answers = lines(child.stdout);
  for (const line of ['one', 'two']) {
    child.stdin.write(`${line}\n`);
    expect((await answers.next()).value).toBe(line);
  }
  expect(await exit).toEqual([0, null]);
  await answers.return();
});

test.each(['await toArray(io.lines(0))', '[...io.linesSync(0)]'])(
  '%s reads it all',
  async (code) => {
    const child = script(`console.log((${code}).length)`);
    child.stdin.end(gzipSync(TEXT));
    expect(await outputOf(child)).toEqual(['40000']);
  },
);

test('memory stays flat: kept lines hold no block, and gzip is not inflated whole', async () => {
  const member = gzipSync(`${'x'.repeat(99)}\n`.repeat(10_000));
  const path = JSON.stringify(at('a.gz', Buffer.concat(Array(60).fill(member))));
  const child = script(
    `for (const options of [{}, { trim: true, keepEnds: true }]) {
      const kept = [];
      let count = 0, most = 0;
      for (const line of io.linesSync(${path}, options)) {
        if (count++ % 200 === 0) kept.push(line);
        if (count % 150000 > 0) continue;
        gc(), gc();
        const { heapUsed, external } = process.memoryUsage();
        most = Math.max(most, heapUsed + external);
      }
      console.log(kept.length, most < 35e6);
    }`,
    ['--expose-gc'],
  );
  expect(await outputOf(child)).toEqual(['3000 true', '3000 true']);
});

test.runIf(isLinux)('no descriptor is left open, however the reading stops', async () => {
  const paths = [at('a.txt', TEXT), at('a.gz', gzipSync(TEXT)), at('bad', Buffer.of(0xff, 10))];
  const child = script(`
    import { readdirSync } from 'node:fs';
    const ignore = () => {};
    async function stopEarly(path) {
      for (const read of [io.lines, io.blocks, io.follow, io.readNdjson, io.splitBytes]) {
        await first(read(path)).catch(ignore);
        const opening = read(path);
        opening.next().catch(ignore);
        await opening.return();
      }
      try { first(io.linesSync(path)); } catch {}
      await io.sameContent(path, path + '.none').catch(ignore);
      await io.copyBytes(path, path + '.copy', { onProgress() { throw 1; } }).catch(ignore);
      await io.splitLines(path, 2).catch(ignore);
    }
    console.log('ready');
    await stopEarly(${JSON.stringify(paths[0])});
    const before = readdirSync('/dev/fd').length;
    for (let i = 0; i < 15; i++) for (const path of ${JSON.stringify(paths)}) await stopEarly(path);
    console.log(readdirSync('/dev/fd').length - before);`);
  expect(await outputOf(child)).toEqual(['ready', '0']);
});
