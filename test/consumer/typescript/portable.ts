import { seq, zip } from 'iterloom';
import { ValueMap } from 'iterloom/collections';
import { memoize } from 'iterloom/functions';
import { type Dataset, readNetcdf } from 'iterloom/transect';

export const pairs: [number, string][] = [...zip([1], 'a')];
export const totals: Map<number[], string> = new ValueMap<number[], string>();
export const double: (n: number) => number = memoize((n: number) => n * 2);
export const dataset: Promise<Dataset> = readNetcdf(new Uint8Array());
// @ts-expect-error The types are not `any`.
export const wrong: string = seq([1]).sum();
