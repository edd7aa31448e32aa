import fc from 'fast-check';
import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { Counter } from 'iterloom/collections';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../test/support/sandbox.js';
import { DistinctCount } from './text-report/distinct-count.ts';
import { Tally } from './text-report/tally.ts';
import { wordsOf } from './text-report/words.ts';

const at = sandbox();
const ROOT = fileURLToPath(new URL('..', import.meta.url));
const COMMAND = ['--import', 'tsx', 'examples/text-report.ts'];
const TEXT = 'To be, or not\nto be, or not\n\nto be, or not\nCafé';
const REPORT = `Lines: 5
Distinct lines: 4
Words: 13

Top words:
  3  to
  3  be

Top three-word phrases:
  3  to be or
  3  be or not
`;

/** Runs the command as `npm start` does when it is typed in the test's folder. */
const report = (args, input?) =>
  new Promise((resolve) => {
    const env = { ...process.env, npm_lifecycle_event: 'start', INIT_CWD: at() };
    const child = execFile(
      process.execPath,
      [...COMMAND, ...args],
      { cwd: ROOT, env },
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin.end(input);
  });

describe('the command', () => {
  const success = { code: 0, stdout: REPORT, stderr: '' };

  test('reads a file from where it was typed, however the file was saved', async () => {
    at('a.gz', gzipSync(Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')));
    expect(await report(['a.gz', '--top', '2'])).toEqual(success);
  });

  test('reads the standard input, in a code page', async () => {
    const args = ['-', '--top=2', '--encoding=latin1'];
    expect(await report(args, Buffer.from(TEXT, 'latin1'))).toEqual(success);
  });

  test('reads the README by default', async () => {
    const lines = readFileSync(`${ROOT}README.md`, 'utf8').split('\n').length - 1;
    expect((await report([])).stdout).toContain(`Lines: ${lines.toLocaleString('en')}\n`);
  });

  test.each([
    [['none'], 'none: no such file or directory'],
    [['old'], 'old: line 5 is not valid utf-8; pass --encoding'],
    [['cut'], 'cut: the gzip data is truncated'],
    [['--top', 'x'], '--top must be'],
  ])('answers %j with one line', async (args, message) => {
    at('old', Buffer.from(TEXT, 'latin1'));
    at('cut', gzipSync(TEXT).subarray(0, 20));
    const { code, stdout, stderr } = await report(args);
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr.split('\n')).toEqual([expect.stringContaining(`text-report: ${message}`), '']);
  });

  const hasScript = process.platform === 'linux' && spawnSync('script', ['-V']).status === 0;
  test.runIf(hasScript)('shows progress on a terminal, and clears it', () => {
    const env = { ...process.env, NODE: process.execPath, FILE: at('a', TEXT) };
    const args = ['-qec', `"$NODE" ${COMMAND.join(' ')} "$FILE"`, '/dev/null'];
    const { stdout } = spawnSync('script', args, { cwd: ROOT, env, encoding: 'utf8' });
    expect(stdout).toContain('(100%)');
    expect(stdout).toContain('\r\x1b[KLines: 5');
  });
});

test.each([
  ['Don’t say "DON\'T", 2 times', ["don't", 'say', "don't", '2', 'times']],
  ['Cafe\u0301 ПРИВЕТ नमस्ते ❤️', ['café', 'привет', 'नमस्ते']],
  ['\x1b[31mRed\x1b[0m alert', ['red', 'alert']],
  ['我们喜欢音乐。', ['我们', '喜欢', '音乐']],
  ['x'.repeat(70), ['x'.repeat(64), 'x'.repeat(6)]],
])('finds the words of %j, in a long line too', (line, words) => {
  expect([...wordsOf(line)]).toEqual(words);
  expect([...wordsOf(line.padStart(200_000))]).toEqual(words);
});

test('distinct strings are counted exactly up to the capacity, and closely past it', () => {
  const distinct = new DistinctCount(2 ** 14);
  const addUpTo = (n) => {
    for (let i = 0; i < n; i++) distinct.add(i ? `line ${i}` : '');
  };
  addUpTo(1000);
  addUpTo(2 ** 14);
  expect([distinct.count, distinct.isEstimate]).toEqual([2 ** 14, false]);
  addUpTo(300_000);
  expect(distinct.isEstimate).toBe(true);
  expect(Math.abs(distinct.count / 300_000 - 1)).toBeLessThan(0.04);
});

test.each([16, 1024])('a tally with room for %i bounds every true count', (capacity) => {
  const word = fc.oneof(fc.nat(2), fc.nat(20)).map(String);
  const phrases = fc.array(fc.tuple(word, word), { maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(phrases, (phrases) => {
      const tally = new Tally(3, capacity);
      for (const phrase of phrases) tally.add(phrase);
      const truths = new Counter(phrases.map((phrase) => phrase.join(' ')));
      const top = tally.top();
      expect(top).toHaveLength(Math.min(3, truths.size));
      expect(tally.floor > 0).toBe(truths.size > capacity);
      for (const [text, truth] of truths) {
        const entry = top.find((other) => other.text === text);
        expect(truth).toBeGreaterThanOrEqual(entry?.count ?? 0);
        expect(truth).toBeLessThanOrEqual(
          entry ? entry.count + entry.missed : top.at(-1).count + tally.floor,
        );
      }
    }),
  );
});
