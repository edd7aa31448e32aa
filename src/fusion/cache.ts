// Generated code, by the marks that set a pipeline apart. A tree is quicker to walk than a long key
// is to build.
import { guards } from '../engine/callbacks.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';
import { blueprints } from './blueprint.ts';
import { MAX_MARK, textOf } from './callback-text.ts';
import type { Forms } from './compile.ts';
import type { Constant } from './constants.ts';
import { ownedByTerminal, stateOf } from './unboxing.ts';

/** When there are more, the cache starts afresh. */
export const MAX_ENTRIES = 20_000;

/** What is known of all the pipelines whose marks lead here. */
export class Entry {
  /** How many items they have read without generated code. */
  itemsRead = 0;
  readonly code: { [F in keyof Forms]?: Forms[F] | undefined } = {};
  /** Most entries lead to only one other. */
  mark: unknown = undefined;
  next: Entry | undefined = undefined;
  others: Map<unknown, Entry> | undefined = undefined;

  after(mark: unknown): Entry {
    return this.next !== undefined && this.mark === mark ? this.next : this.branch(mark);
  }

  private branch(given: unknown): Entry {
    let next = this.others?.get(given);
    if (next) return next;
    // A callback's text is a slice of its script, and would keep all of that alive.
    const mark = typeof given === 'string' ? ` ${given}`.slice(1) : given;
    next = new Entry();
    cache.size++;
    if (this.next) (this.others ??= new Map()).set(mark, next);
    else [this.mark, this.next] = [mark, next];
    return next;
  }
}

export const cache = { root: new Entry(), size: 0 };

export function clearCache(): void {
  cache.root = new Entry();
  cache.size = 0;
}

/** Each callback gets code of its own, where the runtime learns its types and inlines it. */
function afterCallback(entry: Entry, fn: object): Entry {
  const guard = guards.get(fn);
  if (guard) return afterCallback(entry.after(guards), guard[0]);
  if (blueprints.has(fn)) return entry.after(fn);
  const text = textOf(fn);
  return entry.after(text.length).after(text.slice(0, MAX_MARK));
}

function afterConstant(start: Entry, constant: Constant, isTerminal: boolean): Entry {
  const { value, isLiteral, layout, fields } = constant;
  if (isLiteral) return start.after(value);
  if (typeof value === 'function') return afterCallback(start, value);
  if (!fields) return start.after(Object.prototype.toString.call(value));
  let entry = start.after(layout ?? fields.size);
  for (const field of fields.values()) entry = afterConstant(entry, field, isTerminal);
  if (!(value instanceof ArrayCursor)) return entry;
  // No loop should see arrays that are stored in different ways: see `itemAt`.
  const { items, holds } = value;
  const typed: unknown = ArrayBuffer.isView(items) && Reflect.get(items, Symbol.toStringTag);
  return entry.after(typed).after(isTerminal && holds);
}

/** The entry of all the pipelines that can run the same code as this one. */
export function entryOf(root: Constant, isTerminal: boolean): Entry {
  if (cache.size > MAX_ENTRIES) clearCache();
  let entry = afterConstant(cache.root.after(isTerminal), root, isTerminal);
  for (const [, , state] of isTerminal ? stateOf(ownedByTerminal(root)) : [])
    entry = entry.after(state);
  return entry;
}
