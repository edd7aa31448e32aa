import { Cursor } from '../engine/cursor.ts';
import { CallbackStage } from '../engine/shapes/callback-stage.ts';
import { isInlinable, type Layout, layoutOf } from './layout.ts';
import { seesOneArgument } from './one-argument.ts';

/** Past this many values, or sources of one cursor, a loop calls the rest as they are. */
const MAX_VALUES = 160;
const MAX_SOURCES = 8;
const MAX_CALLBACK_TEXT = 200;

/** A value that stays the same for as long as a pipeline lives, with those that it holds. */
export interface Part {
  value: unknown;
  /** How generated code refers to it: by a parameter's name, or for a flag by a literal. */
  name: string;
  layout?: Layout;
  fields?: Map<string, Part>;
  sources?: Part[];
  /** Its callback cannot see an index, and counting would cost more than the rest of the stage. */
  isUncounted?: boolean;
}

/** What tells pipelines apart, a step at a time. */
export interface Trail {
  step(mark: unknown): void;
}

/**
 * Reads a pipeline's fixed values. Pipelines that leave the same marks on the trail can run the same
 * code on them. The parts are built only when `root` is given, since only new code needs them.
 */
export class Survey {
  readonly values: unknown[] = [];

  constructor(
    private readonly trail: Trail,
    cursor: Cursor<unknown>,
    private readonly isTerminal: boolean,
    root?: Part,
  ) {
    trail.step(isTerminal);
    this.visit(cursor, root);
  }

  private visit(value: unknown, part: Part | undefined, field?: string): void {
    const isFlag = value === undefined || typeof value === 'boolean';
    if (part) part.name = isFlag ? String(value ?? '(void 0)') : `p${this.values.length}`;
    if (isFlag) return this.trail.step(value);
    this.values.push(value);
    if (typeof value === 'function') {
      // Each callback gets code of its own, where the runtime learns its types and inlines it.
      // The text only picks that code, and is never part of it.
      this.trail.step(markOf(value));
    } else if (field === 'sources' && (value as unknown[]).length <= MAX_SOURCES) {
      const sources = value as unknown[];
      this.trail.step(sources.length);
      if (part) part.sources = sources.map(partOf);
      sources.forEach((source, at) => this.visit(source, part?.sources?.[at]));
    } else if (typeof value === 'object' && value !== null) {
      this.visitObject(value as Record<string, unknown>, part);
    } else this.trail.step(null);
  }

  private visitObject(object: Record<string, unknown>, part: Part | undefined): void {
    const layout = layoutOf(object);
    const isCursor = object instanceof Cursor;
    if (!layout || this.values.length > MAX_VALUES || (isCursor && !isInlinable(object, layout))) {
      const isOurs = layout !== undefined;
      return this.trail.step(isOurs ? object.constructor : Object.prototype.toString.call(object));
    }
    this.trail.step(layout);
    if (part) {
      part.layout = layout;
      part.fields = new Map(layout.fixed.map((name) => [name, partOf(object[name])]));
    }
    if (part?.fields && object instanceof CallbackStage) {
      // The marks of its fields tell both of these, so they need none of their own.
      const isStage = !this.isTerminal || this.values.length > 1;
      part.isUncounted = isStage && seesOneArgument(part.fields.get('fn')?.value as object);
      if (!object.isAsync) part.fields.set('pending', { value: false, name: 'false' });
    }
    for (const name of layout.fixed) this.visit(object[name], part?.fields?.get(name), name);
    // The kinds of the changing values, for the same reason: a number, or which typed array.
    for (const name of layout.changing) {
      const state = object[name];
      if (typeof state === 'number') this.trail.step(name);
      else if (ArrayBuffer.isView(state)) this.trail.step(Reflect.get(state, Symbol.toStringTag));
    }
  }
}

export const partOf = (value: unknown): Part => ({ value, name: '' });

function markOf(callback: object): string {
  const text = Function.prototype.toString.call(callback);
  if (text.length <= MAX_CALLBACK_TEXT) return text;
  return `${text.length} ${String(seesOneArgument(callback))} ${text.slice(0, MAX_CALLBACK_TEXT)}`;
}
