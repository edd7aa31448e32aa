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
  layout?: Layout | undefined;
  fields?: Map<string, Part>;
  sources?: Part[];
  /** Its callback cannot see an index, and counting would cost more than the rest of the stage. */
  isUncounted?: boolean;
}

/** Reads a pipeline's parts. Pipelines with the same `key` can run the same code on their `values`. */
export class Survey {
  key: string;
  readonly values: unknown[] = [];
  readonly root: Part;

  private readonly terminal: string;

  constructor(cursor: Cursor<unknown>, isTerminal: boolean) {
    this.key = this.terminal = isTerminal ? 'p0' : '';
    this.root = this.visit(cursor);
  }

  private visit(value: unknown, field?: string): Part {
    if (value === undefined || typeof value === 'boolean') {
      const name = value === undefined ? '(void 0)' : String(value);
      this.key += name;
      return { value, name };
    }
    const part: Part = { value, name: `p${this.values.push(value) - 1}` };
    if (typeof value === 'function') {
      // Each callback gets code of its own, where the runtime learns its types and inlines it.
      // The text only picks that code, and is never part of it.
      const text = Function.prototype.toString.call(value);
      this.key += `${text.length}:${text.slice(0, MAX_CALLBACK_TEXT)}`;
    } else if (field === 'sources' && (value as unknown[]).length <= MAX_SOURCES) {
      part.sources = (value as unknown[]).map((source) => this.visit(source));
    } else if (typeof value === 'object' && value !== null) {
      this.visitObject(part, value as Record<string, unknown>);
    }
    this.key += ';';
    return part;
  }

  private visitObject(part: Part, object: Record<string, unknown>): void {
    const layout = layoutOf(object);
    this.key += layout ? String(layout.id) : Object.prototype.toString.call(object);
    if (!layout || this.values.length > MAX_VALUES) return;
    if (object instanceof Cursor) {
      this.key += object.isAsync ? 'a' : 's';
      if (!isInlinable(object)) return;
    }
    this.key += '(';
    part.layout = layout;
    part.fields = new Map();
    for (const name of layout.fixed) part.fields.set(name, this.visit(object[name], name));
    if (object instanceof CallbackStage && part.name !== this.terminal) {
      part.isUncounted = seesOneArgument(part.fields.get('fn')?.value as object);
      this.key += String(part.isUncounted);
    }
    for (const name of layout.changing) {
      const state = object[name];
      if (ArrayBuffer.isView(state)) this.key += (state as Uint8Array)[Symbol.toStringTag];
      else this.key += typeof state === 'number' ? 'n' : '_';
    }
  }
}
