// Finds a pipeline's generated code, and makes it once such pipelines have done enough work.
import { mayGenerateCode } from '../engine/code-generation.ts';
import type { Cursor } from '../engine/cursor.ts';
import { strictChecks } from '../errors/strict-checks.ts';
import { warn } from '../errors/warn.ts';
import { entryOf } from './cache.ts';
import { compile, type Form, type Forms } from './compile.ts';
import { type Constant, constantsOf } from './constants.ts';

/** Rehearsals begin at this share of `itemsBeforeCode`. */
const REHEARSAL_START = 0.3;

export const state = {
  isEnabled: true,
  wasRefused: false,
  /** New code starts slow. It is used once pipelines like it have read so many items without. */
  itemsBeforeCode: 1_000_000,
};

export function canFuse(): boolean {
  // Strict mode watches the cursors' own pulls.
  return state.isEnabled && !state.wasRefused && !strictChecks;
}

function tryCompile<F extends Form>(root: Constant, form: F): Forms[F] | undefined {
  try {
    if (mayGenerateCode()) return compile(root, form);
  } catch (error) {
    warn(
      `iterloom: pipelines run unfused from now on, after a fault in fusion: ${String(error)}`,
      'ITERLOOM_FUSION',
    );
  }
  state.wasRefused = true;
  return undefined;
}

interface Extras<F extends Form> {
  /** Sets the pipeline apart from others that look the same. */
  site?: string | undefined;
  /** Gives new code a few items before it is due, so that the runtime optimises it in time. */
  rehearse?: (code: Forms[F]) => void;
}

/** The code for this pipeline and its callbacks, if any, now that it has `read` more items without. */
export function codeFor<F extends Form>(
  cursor: Cursor<unknown>,
  form: F,
  read: number,
  { site, rehearse }: Extras<F> = {},
): Forms[F] | undefined {
  if (!canFuse()) return undefined;
  const root = constantsOf(cursor);
  if (!root.layout) return undefined;
  const entry = entryOf(root, form === 'terminal').after(site);
  entry.itemsRead += read;
  const share = entry.itemsRead / state.itemsBeforeCode;
  if (share < (rehearse ? REHEARSAL_START : 1)) return undefined;
  const code = (entry.code[form] ??= tryCompile(root, form));
  if (!code || !(share < 1)) return code;
  rehearse?.(code);
  return undefined;
}
