import { setFusion } from 'iterloom';
import { afterEach } from 'vitest';
import {
  type Accelerator,
  accelerator,
  firstStretch,
  useAccelerator,
} from '../../src/engine/accelerator.ts';
import { cache, type Entry } from '../../src/fusion/cache.ts';
import { state } from '../../src/fusion/code-for.ts';
import { budget } from '../../src/fusion/loop-budget.ts';

export const canGenerate = !process.execArgv.includes('--disallow-code-generation-from-strings');

/** Gives a switch that makes pipelines run as generated code after `items`, or with `false` never. */
export function fusionSwitch(): (items: number | false) => void {
  const [usualStretch, usualItems] = [firstStretch, state.itemsBeforeCode];
  const set = (isEnabled: boolean, stretch: number, items: number): void => {
    setFusion(isEnabled);
    useAccelerator(accelerator as Accelerator, stretch);
    state.itemsBeforeCode = items;
    budget.items = items === 0 ? Infinity : 0;
  };
  afterEach(() => set(true, usualStretch, usualItems));
  return (items) =>
    items === false
      ? set(false, usualStretch, usualItems)
      : set(true, Math.min(items, usualStretch), items <= usualStretch ? 0 : items);
}

/** The functions that have been generated. */
export function loops(entry: Entry = cache.root): unknown[] {
  const after = [entry.next ?? [], ...(entry.others?.values() ?? [])].flat();
  return [...Object.values(entry.code).filter(Boolean), ...after.flatMap((next) => loops(next))];
}

export const numbers = (length: number): number[] =>
  Array.from({ length }, (_, i) => (i * 7) % 101);
