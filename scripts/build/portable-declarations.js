// Rewrites the declarations so that TypeScript 5.4 can read them. Each replacement means the same
// to a newer compiler, and stays on its line, so that the declaration maps remain right.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/**
 * @param {string} name
 * @param {string} argument
 */
function olderSpelling(name, argument) {
  // These came with TypeScript 5.6.
  if (name === 'MapIterator') return `ReturnType<Map<${argument}, unknown>['keys']>`;
  if (name === 'SetIterator') return `ReturnType<Set<${argument}>['keys']>`;
  if (name === 'ArrayIterator') return `ReturnType<Array<${argument}>['values']>`;
  // Typed arrays have had a type parameter since 5.7.
  if (!/^(Buffer|(Big)?(Uint|Int|Float)\d+(Clamped)?Array)$/.test(name)) return undefined;
  if (argument === 'ArrayBufferLike') return name;
  if (argument !== 'ArrayBuffer') return undefined;
  return `ReturnType<typeof ${name}.${name === 'Buffer' ? 'alloc' : 'of'}>`;
}

/** @param {string} text */
function rewrite(text) {
  const file = ts.createSourceFile('file.d.ts', text, ts.ScriptTarget.Latest);
  /** @type {(node: ts.Node) => string} */
  const print = (node) => {
    if (ts.isTypeReferenceNode(node) && node.typeArguments?.length === 1) {
      const spelling = olderSpelling(node.typeName.getText(file), print(node.typeArguments[0]));
      if (spelling) return spelling;
    }
    let printed = '';
    let copied = node === file ? 0 : node.getStart(file);
    node.forEachChild((child) => {
      printed += text.slice(copied, child.getStart(file)) + print(child);
      copied = child.end;
    });
    return printed + text.slice(copied, node.end);
  };
  // Without `esModuleInterop`, Node's modules have no default export.
  return print(file).replace(/^import (type )?(\w+) from (?='node:)/gm, 'import $1* as $2 from ');
}

/** @param {string} folder */
export function makeDeclarationsPortable(folder) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (path.endsWith('.d.ts')) writeFileSync(path, rewrite(readFileSync(path, 'utf8')));
  }
}
