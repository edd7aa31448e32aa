import { setFusion } from 'iterloom';
import { afterEach } from 'vitest';
import { thresholds } from '../../src/fusion/fuse.ts';

export const canGenerate = !process.execArgv.includes('--disallow-code-generation-from-strings');

/** Gives a switch that makes pipelines run as generated code after `items`, or with `false` never. */
export function fusionSwitch(): (items: number | false) => void {
  const usual = { ...thresholds };
  afterEach(() => {
    Object.assign(thresholds, usual);
    setFusion(true);
  });
  return (items) => {
    setFusion(items !== false);
    Object.assign(thresholds, { lookUp: Number(items), compile: Number(items) });
  };
}
