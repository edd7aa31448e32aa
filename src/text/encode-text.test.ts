import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';
import { encodeText } from './encode-text.ts';

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  '%s with a mark comes back as it went in',
  (encoding) => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (tail) => {
        const text = `a${tail}`;
        const bytes = encodeText(text, { encoding, bom: true });
        expect(decodeText(bytes)).toEqual({ text, encoding, bom: true });
      }),
    );
  },
);

test('writes the bytes that other programs expect', () => {
  const hex = (text, options) => Buffer.from(encodeText(text, options)).toString('hex');
  expect(hex('é')).toBe('c3a9');
  expect(hex('a😀', { encoding: 'utf16le', bom: true })).toBe('fffe61003dd800de');
  expect(hex('a😀', { encoding: 'UTF-32BE' })).toBe('000000610001f600');
  expect(hex('€é', { encoding: 'cp1252', bom: true })).toBe('80e9');
  expect(hex('Я', { encoding: 'koi8-r' })).toBe('f1');
});

test('refuses what cannot be written', () => {
  expect(() => encodeText('a\r\nЯ', { encoding: 'latin-1', name: 'a.txt' })).toThrow(
    'a.txt: U+042F on line 2 cannot be written in windows-1252',
  );
  expect(() => encodeText('\ud800')).toThrow('U+D800 on line 1 cannot be written in utf-8');
  expect(() => encodeText('\ufffd', { encoding: 'iso-8859-3' })).toThrow('U+FFFD');
  expect(() => encodeText('a', { encoding: 'sjis' })).toThrow('shift_jis can be read but not');
  expect(() => encodeText('a', { encoding: 'morse' })).toThrow(RangeError);
});
