// Runs the rows of docs/from-javascript.md. The other libraries' cells run only when PEERS names a
// folder in which they are installed, and need a Node with iterator helpers.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import * as iterloom from 'iterloom';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const page = readFileSync(new URL('../../docs/from-javascript.md', import.meta.url), 'utf8');
const declarations = ts.transpile(page.match(/^const .*$/gm).join('\n'), { target: 'es2022' });

/** The value of some code, given the page's declarations and our exports. */
const evaluate = (code) =>
  compileFunction(
    `${declarations}; return (${code});`,
    Object.keys(iterloom),
  )(...Object.values(iterloom));

const cellsOf = (line) => line.split('|').slice(1, -1);
const codeIn = (cell) => /`([^`]+)`/.exec(cell)?.[1];

const rows = page.match(/(^\|.*\n)+/gm).flatMap((table) => {
  const [headings, , ...lines] = table.trim().split('\n').map(cellsOf);
  return lines.map((cells) =>
    Object.fromEntries(cells.map((cell, column) => [headings[column].trim(), codeIn(cell)])),
  );
});

const ours = ({ iterloom: code }) => evaluate(code.startsWith('.') ? `seq(items)${code}` : code);

/** A result as the page writes it: arrays for iterables, and objects for Maps. */
async function written(result) {
  const value = await result;
  if (typeof value !== 'object') return value;
  if (typeof value.get === 'function') return Object.fromEntries(value);
  if (!(Symbol.iterator in value || Symbol.asyncIterator in value)) return value;
  const items = [];
  for await (const item of value) items.push(await written(item));
  return items;
}

test.for(rows.map((row) => [row.iterloom, row]))('%s', async ([, row]) => {
  expect(await written(ours(row))).toEqual(evaluate(row.Notes));
});

describe.runIf(process.env.PEERS)('the other libraries', () => {
  const load = (name) => createRequire(resolve(process.env.PEERS, 'package.json'))(name);
  const libraries = {
    lodash: (items, name, args) => load('lodash')[name](items, ...args),
    remeda: (items, name, args) => load('remeda')[name](items, ...args),
    'Iterator helpers': (items, name, args) => items.values()[name](...args),
    IxJS(items, name, args, ourResult) {
      const path = ourResult[Symbol.asyncIterator] ? 'ix/asynciterable' : 'ix/iterable';
      const source = load(path).from(items);
      const operator = load(`${path}/operators`)[name];
      return operator ? source.pipe(operator(...args)) : load(path)[name](source, ...args);
    },
    async RxJS(items, name, args, ourResult) {
      const rx = load('rxjs');
      const all = await rx.lastValueFrom(rx.from(items).pipe(rx[name](...args), rx.toArray()));
      return ourResult.next ? all : iterloom.one(all);
    },
  };
  const cells = rows.flatMap((row) =>
    Object.keys(libraries).flatMap((library) =>
      row[library] ? [[library, row[library], row]] : [],
    ),
  );

  test.for(cells)('%s: %s', async ([library, call, row]) => {
    const [, name, args] = /^(\w+)\((.*)\)$/.exec(call);
    const result = libraries[library](evaluate('items'), name, evaluate(`[${args}]`), ours(row));
    expect(await written(result)).toEqual(evaluate(row.Notes));
  });
});
