import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { typeBreaks } from './types.ts';

const CHANGES = [
  ["type ConfigFormat = 'json';", "type ConfigFormat = 'json' | 'ini';"],
  [
    'interface LazyIterator { next(): void }',
    'interface LazyIterator { next(): void; throw(): void }',
  ],
  ['declare function take(n: number | bigint): void;', 'declare function take(n: number): void;'],
  ['declare function first(): string;', 'declare function first(): string | undefined;'],
  [
    'declare class Heap { push(item: unknown): void }',
    'declare class Heap { push(item: string): void }',
  ],
  // These break nothing.
  [
    'interface RetryOptions { delay?: number }',
    'interface RetryOptions { delay?: number | (() => number) }',
  ],
  [
    'declare function sum(items: number[]): number;',
    'declare function sum(items: Iterable<number>, start?: number): number;',
  ],
  [
    'declare class Deque { private a; pop(): void }',
    'declare class Deque { private b; pop(): void; peek(): void }',
  ],
];

test('the comparison of types finds each kind of break, and lets additions pass', () => {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [released, today] = [0, 1].map((side) => ({
    'index.d.ts': CHANGES.map((pair) => `export ${pair[side]}`).join(' '),
  }));
  const names = [...typeBreaks(released, today, ['iterloom'], folder).keys()].map(
    (label) => label.split(' ')[0],
  );
  expect(names.sort()).toEqual(['ConfigFormat', 'Heap', 'LazyIterator', 'first', 'take']);
});
