// From stored values to the values that they stand for, by the CF conventions.
import { describe } from '../../errors/checks.ts';
import {
  type Attributes,
  omitAttributes,
  product,
  type Variable,
  type VariableData,
} from '../dataset.ts';
import { isBig, isFloat, isFloat32 } from '../values.ts';
import { badFile } from './netcdf-error.ts';
import type { StoredVariable } from './stored.ts';

const MARKS = ['_FillValue', 'missing_value'];
const PACKING = ['scale_factor', 'add_offset'];

/** What the NetCDF library leaves in floats that were never written. */
const DEFAULT_FLOAT_FILL = 15 * 2 ** 119;

const hasAny = (attrs: Attributes, keys: string[]): boolean => keys.some((key) => key in attrs);

/** The most memory that the decoded values can take. */
export function decodedBytes({ Kind, attrs, shape, isText }: StoredVariable): number {
  const widens = hasAny(attrs, PACKING) || (hasAny(attrs, MARKS) && Kind !== Float32Array);
  return product(shape) * (widens && !isText ? 8 : Kind.BYTES_PER_ELEMENT);
}

/** An attribute's numbers. Some writers store them as text, such as "-999" or "1e20f". */
function numbersIn(attrs: Attributes, key: string): (number | bigint)[] {
  if (!(key in attrs)) return [];
  return [attrs[key]].flat().map((item) => (typeof item === 'string' ? parseFloat(item) : item));
}

function packing({ name, attrs }: StoredVariable, key: string, neutral: number): number {
  const value = Number(numbersIn(attrs, key).at(0) ?? neutral);
  if (Number.isFinite(value)) return value;
  throw badFile(
    `${key} of variable ${describe(name)} must be a number, got ${describe(attrs[key])}`,
  );
}

/** The classic format has no unsigned types, so an attribute says which integers are. */
function asUnsigned(data: VariableData): VariableData {
  if (data instanceof Int8Array) return new Uint8Array(data.buffer);
  if (data instanceof Int16Array) return new Uint16Array(data.buffer);
  return data instanceof Int32Array ? new Uint32Array(data.buffer) : data;
}

/** The stored values that mean "missing", each in the type of the data. */
function marksFor(data: VariableData, attrs: Attributes, isUnsigned: boolean): (number | bigint)[] {
  const marks = MARKS.flatMap((key) => numbersIn(attrs, key));
  if (isBig(data)) return marks.filter((mark) => Number.isInteger(Number(mark))).map(BigInt);
  const numbers = marks.map(Number);
  if (isFloat(data) && !('_FillValue' in attrs)) numbers.push(DEFAULT_FLOAT_FILL);
  if (isFloat32(data)) return numbers.map(Math.fround);
  const range = 2 ** (8 * data.BYTES_PER_ELEMENT);
  return numbers.map((mark) => (isUnsigned && mark < 0 ? mark + range : mark));
}

export function decode(stored: StoredVariable): Variable {
  const { dims, shape, attrs } = stored;
  const signed = stored.read();
  if (stored.isText) {
    const marked = dims.length > 0 ? { _Encoding: 'utf-8', ...attrs } : attrs;
    return { dims, shape, data: signed, attrs: marked };
  }
  const raw = String(attrs._Unsigned).toLowerCase() === 'true' ? asUnsigned(signed) : signed;
  const marks = new Set(marksFor(raw, attrs, raw !== signed));
  const isPacked = hasAny(attrs, PACKING);
  if (isBig(raw) && !isPacked) {
    const isLost = (value: bigint): boolean =>
      !Number.isSafeInteger(Number(value)) && !marks.has(value);
    if (raw.some(isLost)) return { dims, shape, data: raw, attrs };
  }

  const plain = omitAttributes(attrs, [...MARKS, ...PACKING, '_Unsigned']);
  if (marks.size === 0 && !isPacked && !isBig(raw)) return { dims, shape, data: raw, attrs: plain };
  const scale = packing(stored, 'scale_factor', 1);
  const offset = packing(stored, 'add_offset', 0);
  const data = isFloat(raw) && !isPacked ? raw : new Float64Array(raw.length);
  // Nearly always there is one mark, and comparing is far quicker than looking up.
  const [first = NaN] = marks;
  const hasMore = marks.size > 1;
  for (let i = 0; i < raw.length; i++) {
    const value = raw[i];
    if (value === first || (hasMore && marks.has(value))) data[i] = NaN;
    else data[i] = isPacked ? Number(value) * scale + offset : Number(value);
  }
  return { dims, shape, data, attrs: plain };
}
