import { expect, test } from 'vitest';
import { ZstdFrame } from './zstd-frame.ts';

test.each([
  ['a raw block', '28b52ffd 2001 090000 2e'],
  ['a run, an empty last block and a checksum', '28b52ffd 0458 520000 61 010000 aabbccdd'],
  ['a dictionary and a long size', '28b52ffd e1 07 0100000000000000 090000 2e'],
  ['no content', '5e2a4d18 02000000 ffff'],
])('finds the end of a frame with %s, wherever it is cut', (_, digits) => {
  const bytes = Buffer.from(digits.replaceAll(' ', ''), 'hex');
  for (let cut = 0; cut < bytes.length; cut++) {
    const frame = new ZstdFrame();
    expect([frame.take(bytes.subarray(0, cut)), frame.isComplete]).toEqual([cut, false]);
    const taken = frame.take(Buffer.concat([bytes.subarray(cut), bytes]));
    expect([taken, frame.isComplete]).toEqual([bytes.length - cut, true]);
  }
});

test('refuses what is no frame', () => {
  expect(() => new ZstdFrame().take(Buffer.from('plain'))).toThrow('other bytes follow');
});

test('a window past the limit names the option that allows it', () => {
  const header = Buffer.from('28b52ffd0090', 'hex');
  expect(() => new ZstdFrame(2 ** 27).take(header)).toThrow(/256 MiB.*zstdWindowLog: 28/);
  expect(new ZstdFrame(2 ** 28).take(header)).toBe(6);
});
