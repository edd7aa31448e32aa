import { Cursor } from '../engine/cursor.ts';
import { LoopWriter } from './loop-writer.ts';
import { type Part, partOf, Survey } from './survey.ts';

/** Makes a `pull` for one pipeline from its survey's values. */
export type Link = (...values: unknown[]) => () => unknown;

let compiledCount = 0;

/** No callback can reach a terminal or what it owns, so their state may live in local variables. */
function ownedBy(part: Part): Part[] {
  const helpers = [...(part.fields?.values() ?? [])].filter(
    ({ layout, value }) => layout && !(value instanceof Cursor),
  );
  return [part, ...helpers.flatMap(ownedBy)];
}

/** Throws where generating code is forbidden. */
export function compile(cursor: Cursor<unknown>, isTerminal: boolean): Link | undefined {
  const root = partOf(cursor);
  const { values } = new Survey({ step() {} }, cursor, isTerminal, root);
  if (!root.layout) return undefined;
  const unboxed = new Set(isTerminal ? ownedBy(root) : []);
  // A first draft finds the objects that other code gets to see, which takes them out of the set.
  new LoopWriter(unboxed, isTerminal).write(root);
  for (const owner of isTerminal ? ownedBy(root) : []) {
    if (!unboxed.has(owner)) for (const part of ownedBy(owner)) unboxed.delete(part);
  }
  const writer = new LoopWriter(unboxed, isTerminal);
  const body = writer.write(root);
  const names = (prefix: string, list: unknown[]): string =>
    list.map((_, at) => prefix + String(at)).join();
  // The runtime would read an outer function's variable anew for each item.
  const copies = isTerminal ? `const ${values.map((_, at) => `p${at}=q${at}`).join()};` : '';
  // The number keeps the runtime from sharing one compiled function among equal texts.
  const code = `'use strict';return(${names(isTerminal ? 'q' : 'p', values)})=>function fused${++compiledCount}(){${copies}${body}}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- made of blueprints only
  const define = new Function(names('s', writer.scope), code) as (...scope: unknown[]) => Link;
  return define(...writer.scope);
}
