// V8 checks every object's shape and reloads every field once in each round of a loop. A round
// that reads several items does so less often, but takes longer to compile, and each copy of a
// callback uses up some of the room that V8 allows for inlining.
import { textOf } from './callback-text.ts';
import { isFusible } from './layout.ts';
import type { Part } from './survey.ts';

const MAX_COPIES = 4;
/** In characters: of the loop's own code, and of the callbacks that it inlines. */
const ROOM_FOR_CODE = 16_000;
const ROOM_FOR_CALLBACKS = 1800;
/** V8 always inlines a function this short. */
const TRIVIAL = 40;
/** What a callback is taken to weigh if it calls others. */
const UNKNOWN = 200;
/** Taking an array apart is the whole iterator protocol. */
const DESTRUCTURING = 700;

function weightOf({ value, name, fields, sources }: Part, code: string): number {
  if (typeof value === 'function' && new RegExp(`\\b${name}\\b`).test(code)) {
    if (isFusible(value)) return 0;
    const text = textOf(value);
    if (/^[^{>]*\[|\b(const|let|var) ?\[/.test(text)) return DESTRUCTURING;
    if (/[\w$\]]\(/.test(text.replace(/^function[^(]*\(|\bMath\.\w+\(/g, ''))) return UNKNOWN;
    return text.length > TRIVIAL ? text.length : 0;
  }
  const parts = [...(fields?.values() ?? []), ...(sources ?? [])];
  return parts.reduce((total, part) => total + weightOf(part, code), 0);
}

/** How many times a pipeline's loop should hold the `code` for one item. */
export function copiesFor(root: Part, code: string): number {
  // A call of an iterator or a native collection makes V8 forget all that it has checked.
  if (/\.(next|has|call)\(/.test(code)) return 1;
  const room = Math.min(ROOM_FOR_CODE / code.length, ROOM_FOR_CALLBACKS / weightOf(root, code));
  return Math.max(1, Math.min(Math.floor(room), MAX_COPIES));
}
