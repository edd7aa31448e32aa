import { renderTree } from 'iterloom';
import { expect, test } from 'vitest';

test('draws rails only where more siblings follow', () => {
  const shared = ['x'];
  expect([...renderTree(['a', ['b', shared, 'c', shared], 'd', [], ['e']])]).toEqual([
    '├── a',
    '│   ├── b',
    '│   │   └── x',
    '│   └── c',
    '│       └── x',
    '└── d',
    '    └── e',
  ]);
});

test('refuses cycles and other entries', () => {
  const cycle = ['a'];
  cycle.push(cycle);
  expect(() => [...renderTree(cycle)]).toThrow(/cycle/);
  expect(() => [...renderTree([1])]).toThrow(/got 1/);
});
