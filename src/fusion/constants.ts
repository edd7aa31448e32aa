import { Cursor } from '../engine/cursor.ts';
import { StepCursor } from '../engine/steps/step-cursor.ts';
import { type Layout, layoutOf } from './layout.ts';

/** Past this many constants, or sources of one cursor, a loop calls the rest as they are. */
const MAX_CONSTANTS = 200;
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

/** The compiler writes the loop of a `StepCursor` itself, and so needs none of its methods. */
export const STEP_LAYOUT: Layout = {
  fixed: new Set(['source', 'stepper']),
  changing: new Set(),
  methods: new Map(),
};

/** A value that stays the same for as long as a pipeline lives: a cursor, a step, a callback. */
export interface Constant {
  value: unknown;
  /** How generated code refers to it: by a name, or by a literal. */
  name: string;
  isLiteral: boolean;
  /** It is there if the value's methods can be inlined. */
  layout?: Layout | undefined;
  /** The values of its readonly fields, or the elements of a list of sources. */
  fields?: Map<string, Constant>;
}

function inlinableLayoutOf(object: object): Layout | undefined {
  // A cursor that is closed, paced or watched does something that no blueprint describes.
  if (object instanceof Cursor && Object.hasOwn(object, 'pull')) return undefined;
  if (object instanceof StepCursor) return object.detour ? undefined : STEP_LAYOUT;
  const layout = layoutOf(object);
  return object instanceof Cursor && !layout?.methods.has('pull') ? undefined : layout;
}

/** The tree of a pipeline's constants, with its last cursor, `c0`, at the root. */
export function constantsOf(last: Cursor<unknown>): Constant {
  let count = 0;
  const visit = (value: unknown, field?: string): Constant => {
    // A Map takes -0 for 0.
    const literal = Object.is(value, -0) ? undefined : LITERALS.get(value);
    const constant: Constant = { value, name: literal ?? `c${count++}`, isLiteral: !!literal };
    if (typeof value !== 'object' || value === null || count > MAX_CONSTANTS) return constant;
    const isList = field === 'sources' && (value as unknown[]).length <= MAX_SOURCES;
    constant.layout = inlinableLayoutOf(value);
    const keys = isList ? Object.keys(value) : constant.layout?.fixed;
    if (keys) constant.fields = new Map();
    for (const key of keys ?? []) constant.fields?.set(key, visit(Reflect.get(value, key), key));
    return constant;
  };
  return visit(last);
}
