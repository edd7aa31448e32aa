import fc from 'fast-check';
import { openAtomic, safeRename, trySafeRename, writeAtomic, writeAtomicSync } from 'iterloom/fs';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { asyncOf, expectReleased, spy, tick } from '../../../test/support/spy.ts';
import { start } from '../../../test/support/children.js';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const read = (name) => fs.readFileSync(at(name), 'utf8');
const names = (name) => fs.readdirSync(at(name)).sort();
const modeOf = (path) => fs.statSync(path).mode & 0o7777;
const code = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error.code ?? error.name,
  );
const BIG = 'x'.repeat(2 ** 18);
const isRoot = process.getuid?.() === 0;

describe.for([
  ['writeAtomic', writeAtomic],
  ['writeAtomicSync', async (...args) => writeAtomicSync(...args)],
])('%s', ([, write]) => {
  test('writes text, any kind of bytes, and sources of them', async () => {
    const view = new DataView(Uint8Array.of(0, 98, 0).buffer, 1, 1);
    expect(await write(pathToFileURL(at('a')), ['é', view, Uint8Array.of(99).buffer, ''])).toBe(
      true,
    );
    expect([read('a'), names()]).toEqual(['ébc', ['a']]);
    await write(at('a'), []);
    expect(read('a')).toBe('');
  });

  test('any chunking gives the same file, plain or gzip', async () => {
    const piece = fc.oneof(fc.string({ unit: 'binary' }), fc.constant(`${BIG}😀`));
    const property = fc.asyncProperty(
      fc.array(piece, { maxLength: 5 }),
      fc.boolean(),
      async (pieces, gzip) => {
        // Cutting off the last unit splits surrogate pairs.
        await write(
          at('a'),
          pieces.flatMap((p) => [p.slice(0, -1), p.slice(-1)]),
          { gzip, fsync: false },
        );
        const stored = fs.readFileSync(at('a'));
        expect(String(gzip ? gunzipSync(stored) : stored) === pieces.join('')).toBe(true);
      },
    );
    await fc.assert(property, { numRuns: 25 });
  });

  test('a source may reuse its buffer', async () => {
    const buffer = Buffer.alloc(100_000);
    await write(
      at('a'),
      (function* () {
        for (const c of 'abcde') yield buffer.fill(c);
      })(),
    );
    expect(read('a') === [...'abcde'].map((c) => c.repeat(100_000)).join('')).toBe(true);
  });

  test('zips a .gz as one member, but not twice', async () => {
    const data = randomBytes(700_000);
    await write(at('a.gz'), [data.subarray(0, 300_000).fill(0, 0, 2), data.subarray(300_000)]);
    expect(inflateRawSync(fs.readFileSync(at('a.gz')).subarray(10)).equals(data)).toBe(true);
    await write(at('a.gz'), gzipSync('once'));
    expect(String(gunzipSync(fs.readFileSync(at('a.gz'))))).toBe('once');
    await write(at('a.gz'), 'plain', { gzip: false });
    expect(read('a.gz')).toBe('plain');
  });

  test('encodes, with one byte-order mark', async () => {
    await write(at('a'), [BIG, 'é'], { encoding: 'utf-16le', bom: true });
    expect(fs.readFileSync(at('a'), 'utf16le') === `\ufeff${BIG}é`).toBe(true);
    await expect(write(at('a'), [BIG, '日'], { encoding: 'latin1' })).rejects.toThrow(
      /after byte.*U\+65E5/,
    );
  });

  test('a failing source leaves the old content and nothing else', async () => {
    const error = new Error('broken');
    const source = spy([BIG, 'b'], { failAt: 1, error });
    await expect(write(at('a', 'old'), source)).rejects.toBe(error);
    const bad = spy([BIG, 3, 'c']);
    await expect(write(at('a'), bad)).rejects.toThrow(/each chunk must be .*, got 3/);
    const unread = spy(['a']);
    expect(await code(write(at('missing/a'), unread))).toBe('ENOENT');
    expectReleased(source, bad, unread);
    expect([read('a'), names(), error.message]).toEqual(['old', ['a'], 'broken']);
  });

  test.for([0o600, 0o666, 0o444, 0o4750])(
    'keeps mode %o, and the temporary file is private',
    async (mode) => {
      fs.chmodSync(at('a', 'old'), mode);
      let seen;
      await write(
        at('a'),
        (function* () {
          yield BIG;
          seen = modeOf(at(names()[0]));
        })(),
      );
      expect([modeOf(at('a')), seen & ~(mode & 0o600)]).toEqual([mode, 0]);
    },
  );

  test('a new file follows the umask, unless a mode is given', async () => {
    await write(at('a'), '');
    await write(at('b'), '', { mode: 0o777 });
    expect([modeOf(at('a')), modeOf(at('b'))]).toEqual([modeOf(at('c', '')), 0o777]);
  });

  test.runIf(isRoot)('keeps the owner', async () => {
    fs.chownSync(at('a', 'old'), 1234, 5678);
    await write(at('a'), 'new', { backup: true });
    for (const name of ['a', 'a.bak'])
      expect(fs.statSync(at(name))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('writes through links, dangling ones too, as the system would', async () => {
    fs.mkdirSync(at('deep/er'), { recursive: true });
    fs.symlinkSync('deep/er', at('dir'));
    fs.symlinkSync('../real', at('deep/er/second'));
    fs.symlinkSync('dir/second', at('first'));
    await write(at('first'), 'one');
    expect([read('deep/real'), fs.lstatSync(at('first')).isSymbolicLink()]).toEqual(['one', true]);
    await write(`${at('dir')}/../real`, 'two');
    expect(read('deep/real')).toBe('two');
    fs.symlinkSync('loop', at('loop'));
    expect(await code(write(at('loop'), ''))).toBe('ELOOP');
  });

  test.for(['n'.repeat(255), `${'é'.repeat(127)}n`, 'back\\slash'])(
    'takes any legal name (%#)',
    async (name) => {
      await write(at(name), 'data');
      expect([names(), read(name)]).toEqual([[name], 'data']);
    },
  );

  test('replaces only regular files', async () => {
    await expect(write(at(), 'x')).rejects.toMatchObject({ code: 'EISDIR', path: at() });
    expect(await code(write(at('new/'), 'x'))).toBe('EISDIR');
    expect(await code(write(at('n'.repeat(256)), 'x'))).toBe('ENAMETOOLONG');
    expect(names()).toEqual([]);
  });

  test('overwrite: false loses to a file that appears at any time', async () => {
    expect(await write(at('a'), 'first', { overwrite: false })).toBe(true);
    expect(await code(write(at('a'), 'second', { overwrite: false }))).toBe('EEXIST');
    const intruding = (function* () {
      yield 'mine';
      at('b', 'theirs');
    })();
    expect(await code(write(at('b'), intruding, { overwrite: false }))).toBe('EEXIST');
    expect([read('a'), read('b'), names()]).toEqual(['first', 'theirs', ['a', 'b']]);
  });

  test('heeds what happened to the file while a short source was read', async () => {
    function* meanwhile(change) {
      change();
      yield 'mine';
    }
    await write(
      at('a', 'old'),
      meanwhile(() => fs.chmodSync(at('a'), 0o600)),
    );
    await write(
      at('b'),
      meanwhile(() => at('b', 'theirs')),
      { backup: true },
    );
    const intruding = meanwhile(() => at('c', 'theirs'));
    const options = { placeholder: true, overwrite: false };
    expect(await code(write(at('c'), intruding, options))).toBe('EEXIST');
    expect([modeOf(at('a')), read('b.bak'), read('c')]).toEqual([0o600, 'theirs', 'theirs']);
  });

  test('errors name the target, whichever call failed', async () => {
    const failures = [
      [at('none/a'), {}],
      [`${at('file', '')}/a`, {}],
      [at('a'), { temp: { directory: at('none') } }],
    ];
    for (const [path, options] of failures) {
      const message = expect.stringContaining(`'${path}'`);
      await expect(write(path, '', options)).rejects.toMatchObject({ path, message });
    }
  });

  test.for([['same'], [BIG, BIG, 'same']])(
    'ifChanged leaves an equal file alone (%#)',
    async (data) => {
      const { ino } = fs.statSync(at('a', data.join('')));
      expect(await write(at('a'), data, { ifChanged: true, backup: true })).toBe(false);
      expect([fs.statSync(at('a')).ino, names()]).toEqual([ino, ['a']]);
      expect(await write(at('a'), data, { ifChanged: true, mode: 0o700 })).toBe(true);
      expect(await write(at('a'), data.with(-1, 'sane'), { ifChanged: true })).toBe(true);
      expect(await write(at('a'), 'short one', { ifChanged: true })).toBe(true);
    },
  );

  test('backs up the old content, with its mode', async () => {
    await write(at('a'), 'one', { backup: '~', mode: 0o600 });
    expect(names()).toEqual(['a']);
    await write(at('a'), 'two', { backup: '~' });
    await write(at('a'), 'three', { backup: '~', inPlace: true });
    expect([read('a'), read('a~'), modeOf(at('a~'))]).toEqual(['three', 'two', 0o600]);
    fs.mkdirSync(at('a.bak'));
    expect(await code(write(at('a'), 'four', { backup: true }))).toBe('EISDIR');
    expect([read('a'), names()]).toEqual(['three', ['a', 'a.bak', 'a~']]);
  });

  test.for(['a', 'a.gz'])('allowEmpty: false protects %s', async (name) => {
    await expect(write(at(name, 'old'), [''], { allowEmpty: false })).rejects.toThrow(RangeError);
    expect(read(name)).toBe('old');
  });

  test.for([true, false])('a placeholder holds the name (overwrite: %s)', async (overwrite) => {
    const options = { placeholder: true, overwrite, backup: true };
    const source = function* (fails) {
      yield `${BIG}size ${fs.statSync(at('a')).size}`;
      if (fails) throw new Error('broken');
    };
    await expect(write(at('a'), source(true), options)).rejects.toThrow('broken');
    expect(names()).toEqual([]);
    await write(at('a'), source(false), options);
    expect([read('a').slice(-6), names()]).toEqual(['size 0', ['a']]);
  });

  test('inPlace keeps the inode, and waits for all the data', async () => {
    fs.linkSync(at('a', 'medium'), at('twin'));
    await expect(write(at('a'), [BIG, 1], { inPlace: true })).rejects.toThrow(TypeError);
    expect(read('twin')).toBe('medium');
    for (const text of ['rather longer', 'tiny']) {
      await write(at('a'), text, { inPlace: true, mode: 0o640 });
      expect([read('twin'), modeOf(at('twin')), names()]).toEqual([text, 0o640, ['a', 'twin']]);
    }
  });

  test.for([
    [[3, ''], /path must be a path/],
    [['a', 3], /data must be text, bytes or a source/],
    [['a', '', 'utf8'], /options must be an object/],
    [['a', '', { mode: '644' }], /mode must be an integer/],
    [['a', '', { mode: 0o10000 }], /mode must be at most/],
    [['a', '', { backup: '/../x' }], /backup must be part of a name/],
    [['a', '', { temp: { prefix: 1 } }], /prefix must be a string/],
    [['a', '', { overwrite: 'no' }], /overwrite must be true or false/],
    [['a', '', { signal: {} }], /signal must be an AbortSignal/],
    [['a', '', { encoding: 'nope' }], /encoding must be/],
    [['a', '', { signal: AbortSignal.abort() }], /aborted/],
  ])('refuses bad arguments (%#)', async ([[path, ...rest], message]) => {
    await expect(write(path === 'a' ? at('a') : path, ...rest)).rejects.toThrow(message);
    expect(names()).toEqual([]);
  });
});

test('writeAtomicSync refuses an async source', () => {
  expect(() => writeAtomicSync(at('a'), asyncOf(['a']))).toThrow(/a sync source/);
});

test('reads async iterables, Node streams and web streams', async () => {
  for (const source of [
    asyncOf([BIG, 'b']),
    Readable.from([BIG, 'b']),
    new Blob([BIG, 'b']).stream(),
  ]) {
    await writeAtomic(at('a', ''), source);
    expect(read('a') === `${BIG}b`).toBe(true);
  }
});

test('a stream is heard while its write waits, and destroyed if that fails', async () => {
  const gate = new PassThrough();
  const first = writeAtomic(at('a'), gate);
  const failing = code(writeAtomic(at('a'), fs.createReadStream(at('missing'))));
  const child = spawn('echo', ['hello']);
  const last = writeAtomic(at('a'), child.stdout);
  await once(child, 'exit');
  await tick();
  gate.end();
  expect(await Promise.all([first, failing, last])).toEqual([true, 'ENOENT', true]);
  expect(read('a')).toBe('hello\n');
  const idle = new PassThrough();
  expect([await code(writeAtomic(at('no/a'), idle)), idle.destroyed]).toEqual(['ENOENT', true]);
});

test('writes land in call order, under any name and past failures', async () => {
  fs.symlinkSync('b', at('c'));
  fs.symlinkSync('a', at('b'));
  const seen = [];
  const source = async function* (index) {
    seen.push(read('a'));
    if (index % 7 === 3) throw new Error('broken');
    yield String(index);
  };
  at('a', 'start');
  const indexes = [...Array(20).keys()];
  await Promise.allSettled(
    indexes.map((i) => writeAtomic(at('cab'[i % 3]), source(i), { fsync: false })),
  );
  expect(seen).toEqual(
    indexes.map((i) => (i === 0 ? 'start' : String(i % 7 === 4 ? i - 2 : i - 1))),
  );
});

describe('a sync write, however far an earlier async one has come,', () => {
  /** Runs `interrupt` after ever more turns of the event loop, and gives what the write came to. */
  async function atEveryStage(prepare, options, interrupt, expected) {
    const results = new Set();
    for (let ticks = 0, wasDone = false; !wasDone; ticks += 1 + (ticks >> 4)) {
      prepare();
      let isDone = false;
      const early = writeAtomic(at('a'), 'early', { fsync: false, ...options });
      const outcome = early.catch((error) => error.code).finally(() => (isDone = true));
      for (let count = 0; count < ticks; count++) await tick();
      wasDone = isDone;
      interrupt();
      results.add(await outcome);
      expect([read('a'), names()]).toEqual([expected, ['a']]);
    }
    return [...results].sort();
  }
  const late = (options) => writeAtomicSync(at('a'), 'late', { fsync: false, ...options });

  test.for([false, true])('is not undone by it (ifChanged: %s)', async (ifChanged) => {
    const interrupt = () => late({ ifChanged });
    expect(await atEveryStage(() => at('a', 'late'), {}, interrupt, 'late')).toEqual([false, true]);
  });

  test('is not removed by one that must not overwrite', async () => {
    const clear = () => fs.rmSync(at('a'), { force: true });
    expect(await atEveryStage(clear, { overwrite: false }, late, 'late')).toContain(true);
  });

  test('drops it only by succeeding', async () => {
    const failing = () => expect(() => late({ temp: { directory: at('none') } })).toThrow('ENOENT');
    expect(await atEveryStage(() => at('a', 'old'), {}, failing, 'early')).toEqual([true]);
  });
});

test('a write that a sync write starts comes after it', async () => {
  let inner;
  function* source() {
    inner = writeAtomic(at('a'), 'inner');
    yield 'outer';
  }
  writeAtomicSync(at('a'), source());
  expect([await inner, read('a')]).toEqual([true, 'inner']);
});

test('an exit in the middle of a write leaves no temporary file', async () => {
  const main = async ({ openAtomic, writeAtomic }, _, path) => {
    await openAtomic(path);
    async function* source() {
      yield Buffer.alloc(2 ** 18);
      process.exit();
    }
    await writeAtomic(path, source());
  };
  await start(main, at('a', 'old')).output();
  const listeners = process.listenerCount('exit');
  await writeAtomic(at('b'), '');
  expect([read('a'), names(), process.listenerCount('exit')]).toEqual([
    'old',
    ['a', 'b'],
    listeners,
  ]);
});

test('an abort ends a write that is stalled or queued', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const stalled = spy(['a'], { isAsync: true, stall: () => new Promise(() => {}) });
  const writes = [stalled, 'queued'].map((data) => writeAtomic(at('a', 'old'), data, { signal }));
  writes.push(writeAtomic(at('b'), new PassThrough(), { signal }));
  while (stalled.state.asks === 0) await tick();
  controller.abort('why');
  expect((await Promise.allSettled(writes)).map(({ reason }) => reason)).toEqual([
    'why',
    'why',
    'why',
  ]);
  expect([read('a'), names(), stalled.state.closes]).toEqual(['old', ['a'], 1]);
});

test('running out of room leaves the old content', async () => {
  const main = async ({ writeAtomic }, fs, path) => {
    const error = await writeAtomic(path, Buffer.alloc(1e6)).catch((error) => error);
    fs.writeSync(1, `${error.code} ${error.path}`);
  };
  const limited = ['sh', '-c', 'ulimit -f 64; exec "$@"', 'sh'];
  expect(await start(main, at('a', 'old'), limited).output()).toBe(`EFBIG ${at('a')}`);
  expect([read('a'), names()]).toEqual(['old', ['a']]);
});

test.runIf(isRoot)('a user who cannot keep the owner opens the file to nobody new', async () => {
  fs.chmodSync(at(), 0o777);
  for (const [name, gid] of [
    ['foreign', 0],
    ['shared', 4321],
  ]) {
    fs.chownSync(at(name, 'old'), 0, gid);
    fs.chmodSync(at(name), 0o6764);
  }
  const main = async ({ writeAtomic }, _, paths) => {
    process.setgroups([4321]);
    process.setgid(1234);
    process.setuid(1234);
    for (const path of paths) await writeAtomic(path, 'new');
  };
  await start(main, [at('foreign'), at('shared')]).output();
  expect([modeOf(at('foreign')), modeOf(at('shared'))]).toEqual([0o744, 0o2764]);
  expect(fs.statSync(at('shared')).gid).toBe(4321);
});

describe('openAtomic', () => {
  test('shows nothing before the commit, and keeps call order', async () => {
    await using file = await openAtomic(at('a', 'old'));
    await Promise.all([file.write(asyncOf([BIG, '1'])), file.write('2')]);
    expect([read('a'), fs.readFileSync(file.tempPath, 'utf8').slice(-3)]).toEqual(['old', 'x12']);
    fs.chmodSync(at('a'), 0o640);
    expect(await file.commit()).toBe(true);
    expect([read('a').slice(-3), modeOf(at('a')), names()]).toEqual(['x12', 0o640, ['a']]);
    expect([await code(file.write('3')), await code(file.commit())]).toEqual(['EBADF', 'EBADF']);
  });

  test('disposing discards', async () => {
    {
      await using file = await openAtomic(at('a'), { placeholder: true });
      await file.write('new');
      expect(read('a')).toBe('');
    }
    expect(names()).toEqual([]);
  });

  test.for([[3], [['a', 3]]])('a failed write spoils the commit (%#)', async ([bad]) => {
    const file = await openAtomic(at('a', 'old'));
    const results = await Promise.all([file.write(bad), file.write('b'), file.commit()].map(code));
    expect([results, read('a'), names()]).toEqual([Array(3).fill('TypeError'), 'old', ['a']]);
  });

  test('another program may fill the temporary file', async () => {
    fs.mkdirSync(at('work'));
    const temp = { directory: at('work'), prefix: 'p-', suffix: '.png' };
    const file = await openAtomic(at('a'), { temp, allowEmpty: false });
    expect(file.tempPath).toMatch(/work\/p-\w+\.png$/);
    fs.writeFileSync(file.tempPath, 'drawn');
    await file.commit();
    expect(read('a')).toBe('drawn');
  });

  test.for([false, true])('or replace it (inPlace: %s)', async (inPlace) => {
    fs.chmodSync(at('a', 'old'), 0o640);
    const file = await openAtomic(at('a'), { inPlace, allowEmpty: false });
    fs.renameSync(at('other', 'drawn'), file.tempPath);
    await file.commit();
    expect([read('a'), modeOf(at('a')), names()]).toEqual(['drawn', 0o640, ['a']]);
  });

  test('but not with a link', async () => {
    const file = await openAtomic(at('a', 'old'), { mode: 0o777 });
    fs.rmSync(file.tempPath);
    fs.symlinkSync(at('other', ''), file.tempPath);
    expect([await code(file.commit()), read('a'), names()]).toEqual([
      'ELOOP',
      'old',
      ['a', 'other'],
    ]);
  });

  test('what another program zipped is left as it is', async () => {
    const file = await openAtomic(at('a.gz'), { allowEmpty: false });
    fs.writeFileSync(file.tempPath, gzipSync('packed'));
    await file.commit();
    expect(String(gunzipSync(fs.readFileSync(at('a.gz'))))).toBe('packed');
  });

  test('a commit takes its place among other writes', async () => {
    const file = await openAtomic(at('a.gz'));
    await file.write('first');
    await Promise.all([file.commit(), writeAtomic(at('a.gz'), 'second', { backup: true })]);
    const unzip = (name) => String(gunzipSync(fs.readFileSync(at(name))));
    expect([unzip('a.gz.bak'), unzip('a.gz')]).toEqual(['first', 'second']);
  });

  test('fails early, and leaves no placeholder', async () => {
    const temp = { directory: at('none') };
    expect(await code(openAtomic(at('a'), { placeholder: true, temp }))).toBe('ENOENT');
    expect(names()).toEqual([]);
  });
});

describe('safeRename', () => {
  const makers = {
    file: (name) => at(name, name),
    directory: (name) => (at(`${name}/inner`, name), at(name)),
    link: (name) => (fs.symlinkSync('nowhere', at(name)), at(name)),
  };

  test.for(Object.keys(makers))('one %s of many gets the name', async (kind) => {
    const sources = [...'abcdef'].map(makers[kind]);
    const won = await Promise.all(sources.map((from) => trySafeRename(from, at('z'))));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(names()).toEqual([...[...'abcdef'].filter((_, index) => !won[index]), 'z']);
  });

  test('one file goes to only one of many names', async () => {
    at('a', 'data');
    await Promise.allSettled([...'uvwxyz'].map((name) => safeRename(at('a'), at(name))));
    expect(names().map(read)).toEqual(['data']);
  });

  test('replaces not even an empty directory, and undoes a failure', async () => {
    fs.mkdirSync(at('empty'));
    expect(await code(safeRename(makers.directory('d'), at('empty')))).toBe('EEXIST');
    expect(await code(safeRename(at('d'), at('d/self')))).toBe('EINVAL');
    expect(await code(trySafeRename(at('none'), at('x')))).toBe('ENOENT');
    expect(names('d')).toEqual(['inner']);
  });
});
