import type { Cursor } from '../engine/cursor.ts';
import { isSignal, WAIT } from '../engine/signals.ts';
import { ArrayCursor, isLast } from '../engine/sync-sources.ts';
import type { Fragment } from './fragment.ts';
import { generate } from './generate.ts';
import type { Plan } from './plan.ts';

type Loop = (cursors: Cursor<unknown>[]) => void;

export const MAX_LOOPS = 256;
const MAX_CALLBACK_TEXT = 200;

export const loops = new Map<string, Loop>();
const fragmentIds = new Map<Fragment | undefined, number>();
let compiledCount = 0;
let isEnabled = true;
let wasRefused = false;

/**
 * Turns the chain's generated loops on or off. Turn them off before the first chain runs where
 * even one refused attempt to generate code matters, such as under a Content Security Policy that
 * sends reports. Results are the same either way.
 *
 * @example
 * ```ts
 * import { seq, setFusion } from 'iterloom';
 *
 * setFusion(false);
 * seq([1, 2, 3]).sum(); // => 6
 * setFusion(true);
 * ```
 */
export function setFusion(enabled: boolean): void {
  isEnabled = enabled;
}

export function canFuse(): boolean {
  return isEnabled && !wasRefused;
}

/**
 * Pipelines that differ in their callbacks get a loop each, so that the runtime learns each one's
 * types and inlines its callbacks. Their text only picks the loop, and is never part of it.
 */
function keyOf(parts: readonly Plan[]): string {
  let key = '';
  for (const { cursor, fragment, inputs } of parts) {
    if (!fragmentIds.has(fragment)) fragmentIds.set(fragment, fragmentIds.size);
    key += `${fragmentIds.get(fragment) as number}/${inputs.length}`;
    for (const field of fragment?.callbacks ?? []) {
      const text = Function.prototype.toString.call(Reflect.get(cursor, field));
      key += `:${text.length}:${text.slice(0, MAX_CALLBACK_TEXT)}`;
    }
    const items = cursor instanceof ArrayCursor ? cursor.items : undefined;
    key += ArrayBuffer.isView(items) ? `:${(items as Uint8Array)[Symbol.toStringTag]};` : ';';
  }
  return key;
}

function compile(parts: readonly Plan[]): Loop | undefined {
  // The number keeps the runtime from sharing one compiled function among equal texts.
  const code = `'use strict'; return function fused${++compiledCount}(cursors) {${generate(parts)}}`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- fixed fragments only
    const link = new Function('isSignal', 'isLast', 'WAIT', code) as (...args: unknown[]) => Loop;
    return link(isSignal, isLast, WAIT);
  } catch {
    wasRefused = true;
    return undefined;
  }
}

/** The loop for a plan's parts, or undefined where generating code is forbidden. */
export function loopFor(parts: readonly Plan[]): Loop | undefined {
  const key = keyOf(parts);
  let loop = loops.get(key);
  if (!loop && (loop = compile(parts))) {
    if (loops.size === MAX_LOOPS) loops.delete(loops.keys().next().value as string);
    loops.set(key, loop);
  }
  return loop;
}
