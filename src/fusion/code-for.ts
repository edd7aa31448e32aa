// Finds a pipeline's generated code, and makes it once such pipelines have done enough work.
import { mayGenerateCode } from '../engine/code-generation.ts';
import type { Cursor } from '../engine/cursor.ts';
import { strictChecks } from '../errors/strict-checks.ts';
import { warn } from '../errors/warn.ts';
import { entryOf } from './cache.ts';
import { compile, type Form, type Forms } from './compile.ts';
import { constantsOf } from './constants.ts';

export const state = {
  isEnabled: true,
  wasRefused: false,
  /** New code starts slow. It is made once pipelines like it have read so many items without. */
  itemsBeforeCode: 1_000_000,
};

export function canFuse(): boolean {
  // Strict mode watches the cursors' own pulls.
  return state.isEnabled && !state.wasRefused && !strictChecks;
}

/** The code for this pipeline and its callbacks, if any, now that it has `read` more items without. */
export function codeFor<F extends Form>(
  cursor: Cursor<unknown>,
  form: F,
  read: number,
): Forms[F] | undefined {
  if (!canFuse()) return undefined;
  const root = constantsOf(cursor);
  if (!root.layout) return undefined;
  const entry = entryOf(root, form === 'terminal');
  entry.itemsRead += read;
  if (entry.code[form] || entry.itemsRead < state.itemsBeforeCode) return entry.code[form];
  state.wasRefused = !mayGenerateCode();
  try {
    if (!state.wasRefused) entry.code[form] = compile(root, form);
  } catch (error) {
    state.wasRefused = true;
    warn(
      `iterloom: pipelines run unfused from now on, after a fault in fusion: ${String(error)}`,
      'ITERLOOM_FUSION',
    );
  }
  return entry.code[form];
}
