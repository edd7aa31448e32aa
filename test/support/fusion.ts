import { setFusion } from 'iterloom';
import { afterEach } from 'vitest';
import { cache, type Entry } from '../../src/fusion/cache.ts';
import { thresholds } from '../../src/fusion/code-for.ts';

export const canGenerate = !process.execArgv.includes('--disallow-code-generation-from-strings');

/**
 * Gives a switch that makes pipelines run as their own generated code after `items`, or with `false`
 * never. Until then they run as shared code if `shares` is true, and else on their cursors.
 */
export function fusionSwitch(): (items: number | false, shares?: boolean) => void {
  const usual = { ...thresholds };
  afterEach(() => {
    Object.assign(thresholds, usual);
    setFusion(true);
  });
  return (items, shares = false) => {
    setFusion(items !== false);
    Object.assign(thresholds, { lookUp: Number(items), compile: Number(items) });
    thresholds.share = shares ? 0 : Infinity;
  };
}

/** The functions that have been generated for single pipelines. */
export function loops(entry: Entry = cache.root): unknown[] {
  const after = [entry.next ?? [], ...(entry.others?.values() ?? [])].flat();
  return [entry.code ?? [], ...after.map((next) => loops(next))].flat();
}

export const sharedLoops = (): unknown[] =>
  cache.shared.flatMap((entry) => (entry ? loops(entry) : []));

export const numbers = (length: number): number[] =>
  Array.from({ length }, (_, i) => (i * 7) % 101);
