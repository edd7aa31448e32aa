// Reading and making the typed arrays of variables.
import { isUint8Array } from '../values/built-ins.ts';
import type { Variable, VariableData } from './dataset.ts';

export type Floats = Float32Array | Float64Array;
export type Numbers = Exclude<VariableData, BigInt64Array | BigUint64Array>;

/** In a list of offsets or cells, marks a place that has no value. */
export const MISSING = -1;

// By tag, since an array may come from another realm.
export const isFloat32 = (data: VariableData): boolean =>
  data[Symbol.toStringTag] === 'Float32Array';

export const isFloat = (data: VariableData): data is Floats =>
  data[Symbol.toStringTag].startsWith('Float');

export const isBig = (data: VariableData): data is BigInt64Array | BigUint64Array =>
  data[Symbol.toStringTag].startsWith('Big');

export const toNumbers = (data: VariableData): Numbers =>
  isBig(data) ? Float64Array.from(data, Number) : data;

/** An array for values computed from `source`, as precise as that is. */
export const floatsFor = (source: VariableData, length: number): Floats =>
  isFloat32(source) ? new Float32Array(length) : new Float64Array(length);

export const isText = ({ attrs, data }: Variable): boolean =>
  '_Encoding' in attrs && data.BYTES_PER_ELEMENT === 1;

/** Whether the values are text or codes, of which an average means nothing. */
export const isCategorical = (variable: Variable): boolean =>
  isText(variable) || 'flag_values' in variable.attrs || 'flag_masks' in variable.attrs;

/** The values at the offsets. Where one is `MISSING` text is empty, and numbers are NaN. */
export function gather(variable: Variable, offsets: Float64Array): VariableData {
  const mark = isText(variable) ? 0 : NaN;
  const widens = !isText(variable) && !isFloat(variable.data) && offsets.includes(MISSING);
  const source = widens ? toNumbers(variable.data) : variable.data;
  const Kind = widens ? Float64Array : kindOf(source);
  const picked = new Kind(offsets.length);
  for (let i = 0; i < offsets.length; i++) {
    picked[i] = offsets[i] === MISSING ? mark : source[offsets[i]];
  }
  return picked;
}

export interface ArrayKind {
  new (source: number | ArrayBufferLike): VariableData;
  BYTES_PER_ELEMENT: number;
  name: string;
}

export function kindOf(data: VariableData): ArrayKind {
  // A Node Buffer is a Uint8Array whose own constructor is deprecated.
  return isUint8Array(data) ? Uint8Array : (data.constructor as unknown as ArrayKind);
}

/** Unless it `copies`, the array itself if that is of the right kind. */
export function toFloat64(data: VariableData, copies: boolean): Float64Array {
  const isShared = !copies && data[Symbol.toStringTag] === 'Float64Array';
  return isShared ? (data as Float64Array) : new Float64Array(toNumbers(data));
}
