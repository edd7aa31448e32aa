import { decodeLines } from 'iterloom';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const narrow = (text) => Buffer.from(text);
const wide = (text) => Buffer.from(text, 'utf16le');

test.each([
  [2, narrow('node_modules\r\n'), wide('.env\r\n')],
  [2, narrow('dist\n'), wide('.env\r\n')],
  [2, narrow('dist\n'), wide('.env')],
  [1, narrow('node_modules'), wide('.env\r\n')],
  [2, narrow('\ufeffcafé\r\n'), wide('Привет\r\n')],
  [2, narrow('dist\r\n'), wide('\ufeff.env\r\n')],
  [2, narrow('dist\r\n'), wide('a long line of text\r\n'.repeat(500))],
  [20_001, narrow('dist\n'.repeat(20_000)), wide('.env\r\n')],
  [20_001, narrow('dist\n'.repeat(20_000)), wide('\ufeff你好\r\n')],
  [2, wide('\ufeff.env\r\n'), narrow('node_modules\r\n')],
  [2, wide('\ufeff.env\r\n'), narrow('build\n')],
  [2, wide('\ufeff.env\r\n'), narrow('dist\n')],
  [2, wide('\ufeff.env\r\n'), narrow('build\n'.repeat(20_000))],
])('names line %i of a file that was appended to in another encoding (%#)', (line, ...parts) => {
  const bytes = Buffer.concat(parts);
  const message = `line ${line} mixes encodings`;
  const before = [];
  expect(() => {
    for (const text of decodeLines(bytes)) before.push(text);
  }).toThrow(message);
  expect(before).toHaveLength(line - 1);
  expect(() => decodeText(bytes)).toThrow(message);
});

test.each(['你上海\n是 a\n', '上海 abc\n', 'ああああいいいい abc\n', 'abc\nਪਰਪਰ', 'abc\n上海'])(
  'reads %j, whose UTF-16 has the bytes of ASCII',
  (text) => {
    expect(decodeText(wide(text)).text).toBe(text);
    expect(decodeText(wide(text).swap16()).text).toBe(text);
  },
);

test('leaves the bytes as they are for a caller who names the encoding', () => {
  const text = 'dist\na\0\r\0\n\0';
  expect(decodeText(narrow(text), { encoding: 'utf-8' }).text).toBe(text);
});
