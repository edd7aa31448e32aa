import fc from 'fast-check';
import { decodeLines, seq, toArray } from 'iterloom';
import { getEventListeners } from 'node:events';
import { describe, expect, test } from 'vitest';
import { asyncOf } from '../../test/support/spy.ts';
import { encodeText } from './encode-text.ts';

const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const all = (source, options?) => [...decodeLines(source, options)];

/** Chunks of the given sizes, over and over, all in one buffer as a frugal reader gives them. */
function* cut(data, ...sizes) {
  const buffer = new Uint8Array(Math.max(...sizes));
  for (let at = 0, i = 0; at < data.length; at += sizes[i++ % sizes.length]) {
    const chunk = data.subarray(at, at + sizes[i % sizes.length]);
    buffer.fill(0xff).set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

function failure(source, options?) {
  const before = [];
  try {
    for (const line of decodeLines(source, options)) before.push(line);
  } catch (error) {
    return { before, error };
  }
  throw new Error('nothing was thrown');
}

test('agrees with a regular expression, however the text is encoded and cut', () => {
  const piece = fc.constantFrom(
    '\n',
    '\r',
    '\r\n',
    ' ',
    'é',
    '語',
    '😀',
    '\u2028',
    '\ufeff',
    '\ufffd',
    'a line long enough',
  );
  const flags = fc.record({ keepEnds: fc.boolean(), trim: fc.boolean(), skipEmpty: fc.boolean() });
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
  const encodings = fc.constantFrom(...ENCODINGS);
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 30 }),
      encodings,
      sizes,
      flags,
      (pieces, encoding, sizes, options) => {
        const text = pieces.join('');
        const expected = [...text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)]
          .filter(([whole]) => whole !== '')
          .map(([, content, end]) => [options.trim ? content.trim() : content, end])
          .filter(([content]) => content !== '' || !options.skipEmpty)
          .map(([content, end]) => content + (options.keepEnds ? end : ''));
        const data = encodeText(text, { encoding, bom: true });
        expect(all(cut(data, ...sizes), options)).toEqual(expected);
      },
    ),
    { numRuns: 1000 },
  );
});

describe('without a byte-order mark', () => {
  test.each([
    'a\n',
    '\nblank first\r\n',
    'no line end',
    'Привет',
    'Привет, мир\nещё строка\n',
    'Καλημέρα\n',
    'مرحبا بالعالم\n',
    'नमस्ते\nदुनिया\n',
    'สวัสดีชาวโลก\n',
    '你好\n',
    '上海是一座城市。\n北京也是。\n',
    '这是一段没有换行的中文，里面也没有任何英文字母。',
    'あいう\nえお\n',
    '안녕하세요 세계\n',
    '😀😀\n🎉\n',
    '\x1b[31mred\x1b[0m\n',
  ])('finds the encoding of %j', (text) => {
    const expected = text.replace(/\r?\n$/, '').split(/\r?\n/);
    for (const encoding of ENCODINGS) {
      const data = encodeText(text, { encoding });
      expect(all(data), encoding).toEqual(expected);
      expect(all(cut(data, 1)), encoding).toEqual(expected);
      expect(all(cut(encodeText(text.repeat(400), { encoding }), 1000)), encoding).toEqual(
        all(text.repeat(400)),
      );
    }
  });

  test.each([
    'first.txt\0second.txt\0',
    'log\n\0\0\0\0\0\0\0\0\0\0\0\0more\n',
    'a\x01b\x01c\nd\x01e\x01f\n',
    'Bush hid the facts',
  ])('leaves %j as UTF-8', (text) =>
    expect(all(bytes(text), { keepEnds: true }).join('')).toBe(text),
  );

  test('does not take a code page or binary data for UTF-16', () => {
    const dos = Buffer.from(
      'Le café est prêt à côté de la fenêtre.\r\nVoilà la fin du texte.\r\n\x1a',
      'latin1',
    );
    expect(() => all(dos)).toThrow('line 1 is not valid utf-8; set the encoding option');
    const png = Buffer.from('89504e470d0a1a0a0000000d4948445200000001000000010806', 'hex');
    expect(() => all(png)).toThrow('line 1 is not valid utf-8 (the data looks binary)');
  });

  test('hands over a live stream’s first line without waiting for more', () => {
    const wide = Buffer.from('a first line in UTF-16\n', 'utf16le');
    for (const [chunk, line] of [
      ['y\n', 'y'],
      ['ok\r', 'ok'],
      [wide, 'a first line in UTF-16'],
    ]) {
      function* live() {
        yield chunk;
        throw new Error('read too far');
      }
      expect(decodeLines(live()).next().value).toBe(line);
    }
  });
});

describe('invalid bytes', () => {
  test.each([
    ['utf-8', bytes('one\r\n\ufffd\rtw', [0xe9], 'o\n')],
    ['utf-8', bytes('one\r\n\ufffd\r', [0xe2, 0x82])],
    ['utf-16le', Buffer.from('\ufeffone\r\n\ufffd\rt\ud800wo\n', 'utf16le')],
    ['utf-16be', bytes(Buffer.from('\ufeffone\r\n\ufffd\r', 'utf16le').swap16(), [0])],
    [
      'utf-32le',
      bytes(encodeText('one\r\n\ufffd\r', { encoding: 'utf-32', bom: true }), [0, 0, 0x11, 0], [1]),
    ],
    ['gb18030', bytes('one\r\n', [0x84, 0x31, 0xa4, 0x37], '\r', [0x81])],
  ])('in %s come after the good lines, with their line', (encoding, data) => {
    for (const source of [() => cut(data, 1), () => cut(data, 3)]) {
      const { before, error } = failure(source(), { encoding, keepEnds: true });
      expect(before).toEqual(['one\r\n', '\ufffd\r']);
      expect(error).toMatchObject({ name: 'TypeError', line: 3 });
      expect(error.message).toContain(`decodeLines: line 3 is not valid ${encoding}`);
      expect(all(source(), { encoding, invalid: 'replace' })[2]).toContain('\ufffd');
    }
  });

  test('are placed exactly, deep inside a large chunk', () => {
    const data = bytes('é\ufffd\n'.repeat(50_000), [0xff], '\nmore\n');
    expect(failure(data).error.line).toBe(50_001);
  });

  test('are replaced as TextDecoder replaces them', () => {
    const noise = fc.array(fc.constantFrom(0x41, 0x80, 0xbf, 0xc3, 0xe2, 0xed, 0xf0, 0x9f, 0xff));
    fc.assert(
      fc.property(noise, fc.integer({ min: 1, max: 5 }), (tail, size) => {
        const data = bytes('a', tail);
        const options = { encoding: 'utf-8', invalid: 'replace' };
        expect(all(cut(data, size), options)).toEqual([new TextDecoder().decode(data)]);
      }),
    );
  });
});

test('reads code pages, unless a byte-order mark says otherwise', () => {
  expect(all(Uint8Array.of(0x80, 0x93, 0xe9, 0x9f), { encoding: 'latin1' })).toEqual(['€“éŸ']);
  expect(all(cut(bytes([0x93, 0xfa, 0x96, 0x7b]), 1), { encoding: 'shift_jis' })).toEqual(['日本']);
  expect(all(cut(bytes('\ufeffé'), 1), { encoding: 'windows-1252' })).toEqual(['é']);
  expect(all(Buffer.from('hi', 'utf16le'), { encoding: 'ucs2' })).toEqual(['hi']);
});

test('reads a Korean syllable that Windows added, or refuses it', () => {
  const [line] = all(Uint8Array.of(0x8c, 0x63), { encoding: 'euc-kr', invalid: 'replace' });
  expect(line).toMatch(/^[똠\ufffd]/);
});

test('refuses a long line without reading to its end', () => {
  expect(all('abc\r\nabc', { maxLineLength: 3, keepEnds: true })).toEqual(['abc\r\n', 'abc']);
  expect(failure('abc\nabcd\n', { maxLineLength: 3 })).toMatchObject({
    before: ['abc'],
    error: { name: 'RangeError', line: 2 },
  });
  function* endless() {
    for (const chunk = Buffer.alloc(2 ** 20, 'x'); ;) yield chunk;
  }
  expect(() => all(endless())).toThrow('line 1 is longer than maxLineLength (67108864)');
});

test('takes every kind of chunk and source', async () => {
  const view = new DataView(new Uint8Array([0, 99, 10, 0]).buffer, 1, 2);
  expect(all(['a\n', Uint8Array.of(98, 10).buffer, view])).toEqual(['a', 'b', 'c']);
  expect(all([])).toEqual([]);
  expect(await toArray(decodeLines(new Response('a\nb').body))).toEqual(['a', 'b']);
  expect(
    await seq(asyncOf(['a\r', '\nb']))
      .decodeLines()
      .toArray(),
  ).toEqual(['a', 'b']);
  expect(() => all([1])).toThrow('decodeLines: each chunk must be bytes');
  expect(() => all(['\ud83d', '\ude00'])).toThrow('well-formed text');
});

test('a signal stops it, even while the source is silent, and leaves no listener', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  expect(await toArray(decodeLines(asyncOf(['a\n']), { signal }))).toEqual(['a']);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  let isCancelled = false;
  const silent = new ReadableStream({ cancel: () => void (isCancelled = true) });
  const waiting = decodeLines(silent, { signal }).next();
  controller.abort(new Error('enough'));
  await expect(waiting).rejects.toThrow('enough');
  expect(isCancelled).toBe(true);
  expect(() => all('a', { signal })).toThrow('enough');
});

test.each([
  [{ encoding: 'morse' }, 'encoding must be the name of a known encoding, got "morse"'],
  [{ encoding: 8 }, 'encoding must be a string'],
  [{ invalid: 'ignore' }, 'invalid must be "error" or "replace"'],
  [{ maxLineLength: 0 }, 'maxLineLength must be'],
  [{ signal: 1 }, 'signal must be'],
  ['utf-8', 'options must be an object'],
])('refuses %j at the call', (options, message) => {
  expect(() => decodeLines([], options)).toThrow(`decodeLines: ${message}`);
});

test("with newline: 'lf', a lone CR ends nothing, however the text is cut", () => {
  const pieces = fc.array(fc.constantFrom('\n', '\r', '\r\n', 'a'), { maxLength: 12 });
  fc.assert(
    fc.property(pieces, fc.integer({ min: 1, max: 4 }), fc.boolean(), (parts, size, keepEnds) => {
      const text = parts.join('');
      const whole = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
      const expected = keepEnds ? whole : whole.map((line) => line.replace(/\r?\n$/, ''));
      const options = { newline: 'lf', keepEnds, encoding: 'utf-8' };
      expect(all(cut(bytes(text), size), options)).toEqual([...expected]);
    }),
    { numRuns: 500 },
  );
  expect(() => all('', { newline: 'cr' })).toThrow('newline must be "any" or "lf"');
});
