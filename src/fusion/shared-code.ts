// A short pipeline is over before its callbacks could be told from others. So all pipelines of the
// same stages share one loop, which is slower than a pipeline's own but is found in a few steps.
import type { Cursor, Stage } from '../engine/cursor.ts';
import { cache, Entry, SHARED_SLOTS } from './cache.ts';
import { fill, thresholds } from './code-for.ts';
import type { Forms } from './forms.ts';

/** The slot is chosen by the classes of this many stages. The code checks the rest for itself. */
const MAX_STAGES = 12;
/** Other options or other stages in the same slot need other code. So many are tried in turn. */
const MAX_VARIANTS = 4;

const CLASS_NUMBER: unique symbol = Symbol();
type Numbered = Partial<Stage<unknown>> & { [CLASS_NUMBER]?: number };

let classCount = 0;

function numberClassOf(stage: Numbered): number {
  Reflect.set(Object.getPrototypeOf(stage) as object, CLASS_NUMBER, ++classCount);
  return stage[CLASS_NUMBER] ?? 0;
}

function slotOf(terminal: Numbered): number {
  let slot = 0;
  let stage: Numbered | undefined = terminal;
  for (let count = 0; stage !== undefined && count < MAX_STAGES; count++, stage = stage.source) {
    slot = (slot * 37 + (stage[CLASS_NUMBER] ?? numberClassOf(stage))) & (SHARED_SLOTS - 1);
  }
  return slot;
}

/** Pulls a terminal by shared code. Gives undefined if there is none for it yet. */
export function pullShared(
  terminal: Cursor<unknown>,
  rounds: number,
): ReturnType<Forms['terminal']> {
  let entry = (cache.shared[slotOf(terminal)] ??= new Entry());
  for (let variant = 1; ; variant++, entry = entry.next ??= new Entry()) {
    if (entry.code === undefined) {
      if (++entry.heat <= thresholds.share) return undefined;
      fill(entry, terminal, 'terminal', true);
    }
    const outcome = (entry.code as Forms['terminal'] | undefined)?.(terminal, rounds);
    if (outcome !== undefined || !entry.code || variant === MAX_VARIANTS) return outcome;
  }
}
