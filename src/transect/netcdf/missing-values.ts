// Which stored values mean "missing", by the NetCDF and CF conventions.
import type { Attributes, VariableData } from '../dataset.ts';
import { isBig, isFloat, isFloat32 } from '../values.ts';
import type { StoredAttributes } from './stored.ts';

export const MARKS = ['_FillValue', 'missing_value'];
export const LIMITS = ['valid_range', 'valid_min', 'valid_max'];

export interface Packing {
  scale: number;
  offset: number;
}

/** An attribute's numbers. Some writers store them as text, such as "-999" or "1e20f". */
export function numbersIn(attrs: Attributes, key: string): (number | bigint)[] {
  if (!(key in attrs)) return [];
  return [attrs[key]].flat().map((item) => (typeof item === 'string' ? parseFloat(item) : item));
}

export const isUnsigned = (data: VariableData): boolean =>
  data[Symbol.toStringTag].includes('Uint');

const spanOf = (data: VariableData): number => 2 ** (8 * data.BYTES_PER_ELEMENT);

/** What the NetCDF library puts where nothing was written. */
export function defaultFill(data: VariableData): number | bigint {
  if (isFloat(data)) return 15 * 2 ** 119;
  if (isBig(data)) return isUnsigned(data) ? 2n ** 64n - 2n : 2n - 2n ** 63n;
  return isUnsigned(data) ? spanOf(data) - 1 : 1 - spanOf(data) / 2;
}

/** Unsigned values that are stored as signed ones have signed attributes too. */
const wrapped = (value: number, data: VariableData, wasSigned: boolean): number =>
  wasSigned && value < 0 ? value + spanOf(data) : value;

/** The values that the attributes name, each in the type of the data. */
export function statedMarks(
  data: VariableData,
  attrs: Attributes,
  wasSigned: boolean,
): (number | bigint)[] {
  const marks = MARKS.flatMap((key) => numbersIn(attrs, key));
  if (isBig(data)) return marks.filter((mark) => Number.isInteger(Number(mark))).map(BigInt);
  const numbers = marks.map((mark) => wrapped(Number(mark), data, wasSigned));
  return isFloat32(data) ? numbers.map(Math.fround) : numbers;
}

/**
 * CF wants the limits of packed integers in packed units, but many files give them as floats in
 * unpacked ones. Floats are read in the way that leaves more of the stored values valid.
 */
function inPackedUnits(limits: number[], whole: number[], { scale, offset }: Packing): number[] {
  // Half a step allows for the rounding of each value as it was packed.
  const [a, b] = limits.map((limit) => (limit - offset) / scale);
  const converted = [Math.min(a, b) - 0.5, Math.max(a, b) + 0.5];
  const kept = ([low, high]: number[]): number =>
    Math.min(high, whole[1]) - Math.max(low, whole[0]);
  return kept(converted) >= kept(limits) ? converted : limits;
}

/** The lowest and the highest valid value as stored. Limits that make no sense are ignored. */
export function validRange(
  data: VariableData,
  { attrs, floatAttrs }: StoredAttributes,
  wasSigned: boolean,
  packing: Packing | undefined,
): number[] | undefined {
  const [range, min, max] = LIMITS.map((key) =>
    typeof attrs[key] === 'string' ? [] : numbersIn(attrs, key).map(Number),
  );
  let limits = range.length === 2 ? range : [min.at(0) ?? -Infinity, max.at(0) ?? Infinity];
  if (!limits.some(Number.isFinite)) return undefined;
  if (isFloat32(data)) limits = limits.map(Math.fround);
  if (!isFloat(data)) {
    const lowest = isUnsigned(data) ? 0 : -spanOf(data) / 2;
    const whole = [lowest, lowest + spanOf(data) - 1];
    if (!LIMITS.some((key) => floatAttrs.has(key))) {
      limits = limits.map((limit) => wrapped(limit, data, wasSigned));
      // Such as 0 to 255 on signed bytes, which would lose half of the values.
      if (limits.some((limit) => Number.isFinite(limit) && limit > whole[1])) return undefined;
    } else if (packing) limits = inPackedUnits(limits, whole, packing);
  }
  return limits[0] <= limits[1] ? limits : undefined;
}
