import { guards } from '../engine/callbacks.ts';
import { Cursor } from '../engine/cursor.ts';
import { itemAt, LONG_ARRAY } from '../engine/item-at.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';
import type { Entry } from './cache.ts';
import { markOf } from './callback-text.ts';
import { isFusible, isInlinable, type Layout, layoutOf } from './layout.ts';

/** Past this many values, or sources of one cursor, a loop calls the rest as they are. */
const MAX_VALUES = 160;
const MAX_SOURCES = 8;

/** The only values that are written into code, where the runtime can fold them. */
const LITERALS = new Map<unknown, string>([
  [undefined, '(void 0)'],
  [true, 'true'],
  [false, 'false'],
  [0, '(0)'],
  [1, '(1)'],
  [-1, '(-1)'],
]);

/** A value that stays the same for as long as a pipeline lives, with those that it holds. */
export interface Part {
  value: unknown;
  /** How generated code refers to it: by a constant's name, or by a literal. */
  name: string;
  isLiteral?: boolean;
  layout?: Layout;
  fields?: Map<string, Part>;
  sources?: Part[];
}

/** A guess at how the runtime stores a long array, so that no loop sees two kinds. See `itemAt`. */
function kindOfItems({ items, index }: ArrayCursor<unknown>): string {
  const item = items.length > LONG_ARRAY ? itemAt(items, Math.max(index - 1, 0)) : undefined;
  return Number.isInteger(item) ? 'integer' : typeof item === 'number' ? 'fraction' : 'other';
}

export const partOf = (value: unknown): Part => ({ value, name: '' });

/**
 * Reads a pipeline's fixed values. Pipelines that lead to the same entry can run the same code. The
 * parts are built only when `root` is given, since only new code needs them.
 */
export class Survey {
  private count = 0;

  constructor(
    public entry: Entry,
    cursor: Cursor<unknown>,
    root?: Part,
  ) {
    this.visit(cursor, root);
  }

  private mark(mark: unknown): void {
    this.entry = this.entry.after(mark);
  }

  private visit(value: unknown, part: Part | undefined, field?: string): void {
    // A Map takes -0 for 0.
    const literal = Object.is(value, -0) ? undefined : LITERALS.get(value);
    const isLiteral = literal !== undefined;
    if (part) {
      part.name = literal ?? `p${this.count}`;
      part.isLiteral = isLiteral;
    }
    if (isLiteral) return this.mark(value);
    this.count++;
    if (typeof value === 'function') {
      // Each callback gets code of its own, where the runtime learns its types and inlines it.
      // The text only picks that code, and is never part of it.
      const inner = guards.get(value)?.[0];
      if (inner) this.mark(guards);
      this.mark(isFusible(value) ? value : markOf(inner ?? value));
    } else if (field === 'sources' && (value as unknown[]).length <= MAX_SOURCES) {
      const sources = value as unknown[];
      this.mark(sources.length);
      if (part) part.sources = sources.map(partOf);
      sources.forEach((source, at) => this.visit(source, part?.sources?.[at]));
    } else if (typeof value === 'object' && value !== null) {
      this.visitObject(value as Record<string, unknown>, part);
    } else this.mark(null);
  }

  private visitObject(object: Record<string, unknown>, part: Part | undefined): void {
    const layout = layoutOf(object);
    const isCursor = object instanceof Cursor;
    if (!layout || this.count > MAX_VALUES || (isCursor && !isInlinable(object, layout))) {
      return this.mark(layout ? object.constructor : Object.prototype.toString.call(object));
    }
    this.mark(layout);
    const isOwned = !isCursor || this.count === 1;
    if (part) {
      part.layout = layout;
      part.fields = new Map(layout.fixed.map((name) => [name, partOf(object[name])]));
    }
    for (const name of layout.fixed) this.visit(object[name], part?.fields?.get(name), name);
    // The kinds of the changing values, for the same reason: a number, a raised flag, or which typed array.
    for (const name of layout.changing) {
      const state = object[name];
      if (typeof state === 'number' || (isOwned && state === true)) this.mark(name);
      else if (ArrayBuffer.isView(state)) this.mark(Reflect.get(state, Symbol.toStringTag));
    }
    if (object instanceof ArrayCursor) this.mark(kindOfItems(object));
  }
}
