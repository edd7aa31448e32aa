// V8 checks every object's shape and reloads every field once in each round of a loop. A round
// that reads several items does so less often, but takes longer to compile, and each copy of a
// callback uses up some of the room that V8 allows for inlining.
import { IteratorCursor } from '../engine/sync-sources.ts';
import { blueprints } from './blueprint.ts';
import { textOf } from './callback-text.ts';
import type { Constant } from './constants.ts';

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

/** A guess from a callback's text, which matters to speed alone. */
function weightOfCallback(fn: object): number {
  if (blueprints.has(fn)) return 0;
  const text = textOf(fn);
  if (/^[^{>]*\[|\b(const|let|var) ?\[/.test(text)) return DESTRUCTURING;
  if (/[\w$\]]\(/.test(text.replace(/^function[^(]*\(|\bMath\.\w+\(/g, ''))) return UNKNOWN;
  return text.length > TRIVIAL ? text.length : 0;
}

function weightOf({ value, fields }: Constant): number {
  if (typeof value === 'function') return weightOfCallback(value);
  // A call of an iterator or a native collection makes V8 forget all that it has checked.
  if (value instanceof IteratorCursor) return Infinity;
  return [...(fields?.values() ?? [])].reduce((total, field) => total + weightOf(field), 0);
}

/** How many times a pipeline's loop should hold the code for one item, which is `length` long. */
export function copiesFor(root: Constant, length: number): number {
  const room = Math.min(ROOM_FOR_CODE / length, ROOM_FOR_CALLBACKS / weightOf(root));
  return Math.max(1, Math.min(Math.floor(room), MAX_COPIES));
}
