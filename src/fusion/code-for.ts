// Finds a pipeline's generated code, and makes it once such pipelines have done enough work.
import { mayGenerateCode } from '../engine/code-generation.ts';
import type { Cursor } from '../engine/cursor.ts';
import { strictChecks } from '../errors/strict-checks.ts';
import { warn } from '../errors/warn.ts';
import { type Entry, rootEntry } from './cache.ts';
import { compile } from './compile.ts';
import type { Form, Forms } from './forms.ts';
import { isInlinable } from './layout.ts';
import { Survey } from './survey.ts';

export const thresholds = {
  /** Fewer items than this are read sooner than a pipeline's own code is looked up. */
  lookUp: 200,
  /** New code starts slow, so it is made only once pipelines like it have read this many. */
  compile: 20_000,
  /** Shared code is made once this many pipelines of the same stages have started. */
  share: 1000,
};

export const state = { isEnabled: true, wasRefused: false };

export function canFuse(): boolean {
  // Strict mode watches the cursors' own pulls.
  return state.isEnabled && !state.wasRefused && !strictChecks;
}

export function fill(entry: Entry, cursor: Cursor<unknown>, form: Form, isShared: boolean): void {
  if (!canFuse() || !isInlinable(cursor)) return;
  state.wasRefused = !mayGenerateCode();
  if (state.wasRefused) return;
  try {
    entry.code = compile(cursor, form, isShared);
  } catch (error) {
    state.wasRefused = true;
    warn(
      `iterloom: pipelines run unfused from now on, after a fault in fusion: ${String(error)}`,
      'ITERLOOM_FUSION',
    );
  }
}

/**
 * The code for this pipeline and its callbacks, after noting that it has `read` more items. Without
 * code yet, it gives how many more items that will take.
 */
export function ownCode<F extends Form>(
  cursor: Cursor<unknown>,
  form: F,
  read: number,
): Forms[F] | number {
  const { entry } = new Survey(rootEntry().after(form), cursor);
  entry.heat += read;
  if (!entry.code && entry.heat >= thresholds.compile) fill(entry, cursor, form, false);
  if (entry.code) return entry.code as Forms[F];
  return entry.heat < thresholds.compile ? thresholds.compile - entry.heat : Infinity;
}
