import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { crashReport } from './crash-report.ts';
import { reportText } from './report-text.ts';
import { snapshot } from './snapshot.ts';

const report = (thrown) => crashReport(thrown, { origin: 'unhandledRejection' });
const trap = () => expect.unreachable();

test('reads each form of frame, and not those that a message quotes', () => {
  const error = new Error('child said:\n    at quoted (a.js:1:1)');
  error.stack = `Error: ${error.message}
    at new A (C:\\Program Files (x86)\\a.js:1:2)
    at Array.map (<anonymous>)
    at async file:///b.js:3:4`;
  expect(report(error).error.frames).toEqual([
    { function: 'new A', file: 'C:\\Program Files (x86)\\a.js', line: 1, column: 2 },
    { function: 'Array.map', file: '<anonymous>' },
    { file: 'file:///b.js', line: 3, column: 4, async: true },
  ]);
  expect(reportText(report(error))).toContain(
    'at Array.map (<anonymous>)\n    at async file:///b.js:3:4',
  );
});

test('follows causes and members, and stops at a cycle', () => {
  const member = new RangeError('member');
  const error = (member.cause = new AggregateError([member, { a: 1 }], 'all'));
  expect(report(error).error.errors).toMatchObject([
    { name: 'RangeError', cause: { message: 'all', omitted: 'circular' } },
    { name: 'object', message: '{ a: 1 }', value: { a: 1 } },
  ]);
  expect(reportText(report(error))).toMatch(
    /\[0\] RangeError: member[^]*Caused by AggregateError: all \[circular\]/,
  );
});

test('is bounded for a long chain and for members that multiply', () => {
  let [chain, tree] = [new Error('0'), new Error('0')];
  for (let n = 0; n < 500; n++) chain = new Error('link', { cause: chain });
  for (let n = 0; n < 60; n++) tree = new AggregateError([tree, tree]);
  expect(reportText(report(chain)).match(/Caused by/g)).toHaveLength(100);
  const count = (error) => 1 + (error.errors ?? []).reduce((sum, each) => sum + count(each), 0);
  expect(count(report(tree).error)).toBeLessThan(1100);
  expect(report(tree).error.errors[1]).toMatchObject({ message: '1 more', omitted: 'limit' });
});

test('survives an error whose fields throw', () => {
  const error = Object.defineProperties(new Error(), {
    stack: { get: trap },
    message: { get: trap },
    extra: { get: trap },
  });
  expect(report(error).error).toMatchObject({
    message: '',
    frames: [],
    properties: { extra: '[Getter]' },
  });
});

test('a snapshot holds any value as JSON', () => {
  const loop = JSON.parse('{"__proto__": 1}');
  loop.loop = loop;
  const values = [undefined, NaN, 1n, Symbol('s'), trap, new Date(0), /a/, new URL('file:///a')];
  expect(snapshot(values)).toEqual([
    'undefined',
    'NaN',
    '1n',
    'Symbol(s)',
    '[Function: trap]',
    '1970-01-01T00:00:00.000Z',
    '/a/',
    'file:///a',
  ]);
  const objects = [
    new Map([[1, 2]]),
    new Set([1]),
    Buffer.alloc(3),
    new Proxy({}, { ownKeys: trap }),
    new Error('a'),
  ];
  expect(snapshot(objects)).toEqual([
    [[1, 2]],
    [1],
    '[Buffer: 3 bytes]',
    '[Proxy]',
    { name: 'Error', message: 'a' },
  ]);
  expect(JSON.stringify(snapshot(loop))).toBe('{"__proto__":1,"loop":"[Circular]"}');
});

test('a snapshot says what it leaves out', () => {
  expect(snapshot([[[[[[1]]]]]])).toEqual([[[[['[Omitted]']]]]]);
  expect(snapshot(new Array(1e9)).at(-1)).toBe('… 999999900 more');
  expect(snapshot({ ...Array(101).fill(0) })['…']).toBe('1 more');
  expect(snapshot('x'.repeat(10_005))).toMatch(/x… 5 more characters$/);
});

test('knows the members of an AggregateError from another realm', () => {
  const error = runInNewContext(`new AggregateError([new RangeError('member')], 'all')`);
  expect(report(error).error.errors).toMatchObject([{ name: 'RangeError', message: 'member' }]);
  const other = Object.assign(new Error('invalid'), { errors: ['a'] });
  expect(report(other).error.properties).toEqual({ errors: ['a'] });
});
