import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Kind } from '../../src/fusion/blueprint.ts';
import { blueprintsPlugin } from './plugin.ts';

const folder = mkdtempSync(join(tmpdir(), 'blueprints-'));
afterAll(() => rmSync(folder, { recursive: true }));

const engine = (name) => JSON.stringify(resolve(import.meta.dirname, '../../src/engine', name));
const HEAD = `import { Stage } from ${engine('cursor.ts')};
import { DONE, isSignal, type Pulled, type Signal, SKIP, WAIT } from ${engine('signals.ts')};
let changing = 0;
`;
const cursor = (pull, fields = '') =>
  `${HEAD}class Sample<T> extends Stage<T> { ${fields}\n pull(): Pulled<T> { ${pull} } }`;

const PASS_ON = 'const item = this.source.pull(); if (isSignal(item)) return item; return item;';
const KINDS = {
  'an item after its test': [cursor(PASS_ON), Kind.item],
  'a field that stores what was pulled': [
    cursor('this.held = this.source.pull(); return this.held;', 'held: T | Signal = DONE;'),
    Kind.item | Kind.signal,
  ],
  'such a field after a test, since a call may change it': [
    cursor(
      'if (isSignal(this.held)) return DONE; this.close(); return this.held;',
      'held: T | Signal = DONE;',
    ),
    Kind.item | Kind.signal,
  ],
  'a signal that is asserted to be an item': [
    cursor('return this.held as T;', 'held: Pulled<T> = DONE;'),
    Kind.item | Kind.signal,
  ],
  'a variable that is asserted to be one': [
    cursor('const item = this.held as T; return item;', 'held: unknown;'),
    Kind.any,
  ],
  'what is taken from a list of signals': [
    cursor('return this.list[0];', 'list: Pulled<T>[] = [];'),
    Kind.item | Kind.signal,
  ],
  'an unknown after its test': [
    cursor(
      'const item = this.held; if (isSignal(item)) return item; return item as T;',
      'held: unknown;',
    ),
    Kind.item | Kind.skip,
  ],
  'a signal': [cursor('return WAIT;'), Kind.signal],
};
const REFUSED = {
  'a closure': cursor('return (() => DONE)();'),
  'this SwitchStatement': cursor('switch (1) { default: return DONE; }'),
  'this ForOfStatement': cursor('for (const item of [DONE]) return item; return DONE;'),
  'this TryStatement': cursor('try { return DONE; } finally { this.close(); }'),
  'this LabeledStatement': cursor('outer: for (;;) continue outer;'),
  super: cursor('super.close(); return DONE;'),
  var: cursor('var item = DONE; return item;'),
  'a #private name': cursor('return this.#held;', '#held: Signal = DONE;'),
  "the module's variable changing": cursor('changing++; return DONE;'),
};
const OTHERS = {
  plain: cursor(PASS_ON),
  commented: cursor(`// held = DONE; return SKIP;\n${PASS_ON}`, '/** held: Pulled<T> = DONE; */'),
  marks: cursor("throw new Error('#source @0');"),
  cold: cursor(
    'return this.rare();',
    '\n/** @cold */ rare(): Signal { return (() => DONE as Signal)(); }',
  ),
};

// One program checks them all, which is much quicker than one for each.
const sources = [
  ...Object.values(KINDS).map(([text]) => text),
  ...Object.values(REFUSED),
  ...Object.values(OTHERS),
];
const paths = sources.map((_, at) => join(folder, `${at}.mts`));
paths.forEach((path, at) => writeFileSync(path, sources[at]));
const plugin = blueprintsPlugin(paths);

function methodsIn(source) {
  const path = paths[sources.indexOf(source)];
  const { code } = plugin.transform(readFileSync(path, 'utf8'), path);
  const [, data] = /\], '(.*)'\]\); \} \}/.exec(code);
  return JSON.parse(data.replace(/\\(.)/g, '$1'))[2];
}

test.each(Object.entries(KINDS))('what it takes %s for', (_, [source, kinds]) => {
  const [type, , found] = methodsIn(source).pull[1].at(-1);
  expect([type, found]).toEqual(['return', kinds]);
});

test.each(Object.entries(REFUSED))('%s fails the build, which names the line', (form, source) => {
  expect(() => methodsIn(source)).toThrow(`.mts:5: fusion cannot inline ${form};`);
});

test('a test that follows a pull becomes its guard', () => {
  expect(methodsIn(OTHERS.plain).pull).toEqual([
    0,
    [
      [
        'bind',
        '#0',
        [['call', 'pull', [], Kind.item | Kind.signal, 'source']],
        [[Kind.signal, [['return', '#0', Kind.signal]]]],
      ],
      ['return', '#0', Kind.item],
    ],
  ]);
});

test('comments change nothing', () => {
  expect(methodsIn(OTHERS.commented)).toEqual(methodsIn(OTHERS.plain));
});

test('a string is not taken for marks', () => {
  expect(methodsIn(OTHERS.marks).pull[1]).toEqual([
    String.raw`throw new Error('\x23source \x400');`,
  ]);
});

test('a cold method is called, whatever is in it', () => {
  expect(methodsIn(OTHERS.cold)).toEqual({ pull: [0, [['call', 'rare', [], Kind.signal]]] });
});
