// Which dimension of a variable is the vertical one, and which way up it is drawn.
import type { Attributes } from 'iterloom/transect';

export type Described = Record<string, { dims: string[]; attrs: Attributes }>;

const LEVELS = /lev|layer|height|depth|^alt|^pres|^pfull|sigma|bottom_top|^s_(rho|w)$|^n?z/i;

export function attributesOf(variables: Described, name: string): Attributes {
  return Object.hasOwn(variables, name) ? variables[name].attrs : {};
}

export const isTime = (variables: Described, dim: string): boolean =>
  /time/i.test(dim) || String(attributesOf(variables, dim).units).includes(' since ');

export function isVertical(variables: Described, dim: string): boolean {
  const attrs = attributesOf(variables, dim);
  return 'positive' in attrs || /^z$/i.test(String(attrs.axis)) || LEVELS.test(dim);
}

/** Whether the values of a vertical coordinate, or without one the indices, grow towards the ground. */
export function growsDownwards(name: string, attrs: Attributes, values: number[]): boolean {
  const { units = '', positive = '', standard_name: standard = '', long_name: title = '' } = attrs;
  const names = `${name} ${String(standard)} ${String(title)}`;
  // Pressure and its shares grow downwards, whatever else a file says of them.
  if (/pa$|bar|^mb$/i.test(String(units)) || /atmosphere_.*sigma/.test(names)) return true;
  // Negative numbers are heights below the surface, even where they are called depths.
  if (values.every((value) => value <= 0) && values.some((value) => value < 0)) return false;
  if (positive !== '') return /down/i.test(String(positive));
  if (/depth/i.test(names)) return true;
  // WRF and ROMS number their levels from the bottom, and most other models from the top.
  if (/bottom_top|^s_(rho|w) |height|altitude/i.test(names)) return false;
  return !/^(k?m|gpm|met(er|re)s?|ft)$/.test(String(units));
}
