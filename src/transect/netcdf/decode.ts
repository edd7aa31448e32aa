// From stored values to the values that they stand for, by the CF conventions.
import { describe } from '../../errors/checks.ts';
import { type Attributes, omitAttributes, type Variable, type VariableData } from '../dataset.ts';
import { type ArrayKind, isBig, isFloat } from '../values.ts';
import {
  defaultFill,
  isUnsigned,
  LIMITS,
  MARKS,
  numbersIn,
  type Packing,
  statedMarks,
  validRange,
} from './missing-values.ts';
import { badFile } from './netcdf-error.ts';
import type { StoredVariable } from './stored.ts';

const PACKING = ['scale_factor', 'add_offset'];

/** The classic formats lack unsigned types, so an attribute says which integers are. */
const UNSIGNED: Partial<Record<string, ArrayKind>> = {
  Int8Array: Uint8Array,
  Int16Array: Uint16Array,
  Int32Array: Uint32Array,
};

const hasAny = (attrs: Attributes, keys: string[]): boolean => keys.some((key) => key in attrs);

/** The memory for one decoded value, as far as the attributes tell. */
export function decodedBytes({ Kind, attrs, content }: StoredVariable): number {
  const widens = hasAny(attrs, PACKING) || (hasAny(attrs, MARKS) && Kind !== Float32Array);
  return widens && content === 'number' ? 8 : Kind.BYTES_PER_ELEMENT;
}

function packingOf({ name, attrs }: StoredVariable): Packing | undefined {
  if (!hasAny(attrs, PACKING)) return undefined;
  const [scale, offset] = PACKING.map((key, i) => {
    const value = Number(numbersIn(attrs, key).at(0) ?? [1, 0][i]);
    if (Number.isFinite(value)) return value;
    throw badFile(
      `${key} of variable ${describe(name)} must be a number, got ${describe(attrs[key])}`,
    );
  });
  return { scale, offset };
}

/** Whether the default fill value means "missing". For some integers it is an ordinary value. */
function usesDefaultFill(data: VariableData, attrs: Attributes): boolean {
  if ('_FillValue' in attrs) return false;
  if (isFloat(data) || isBig(data)) return true;
  if (data.BYTES_PER_ELEMENT === 1 || 'flag_masks' in attrs) return false;
  if (String(attrs._Unsigned).toLowerCase() === 'true') return false;
  return !isUnsigned(data) || hasAny(attrs, [...PACKING, ...MARKS]);
}

/** Stored values are missing if they are among the marks or outside the limits. */
interface Validity {
  marks: Set<number | bigint>;
  low: number;
  high: number;
}

function hasMissing(raw: VariableData, { marks, low, high }: Validity): boolean {
  if ([...marks].some((mark) => raw.includes(mark as never))) return true;
  const isLimited = low > -Infinity || high < Infinity;
  return isLimited && raw.some((value: number | bigint) => value < low || value > high);
}

/** Fill values usually lie outside the limits too, but are no news. */
function countOutside(raw: VariableData, { marks, low, high }: Validity): number {
  let count = 0;
  for (let i = 0; i < raw.length; i++) {
    if ((raw[i] < low || raw[i] > high) && !marks.has(raw[i])) count++;
  }
  return count;
}

function toFloats(raw: VariableData, validity: Validity, packing?: Packing): VariableData {
  const { marks, low, high } = validity;
  const { scale, offset } = packing ?? { scale: 1, offset: 0 };
  const data = isFloat(raw) && !packing ? raw : new Float64Array(raw.length);
  // Nearly always there are two marks at most, and comparing is far quicker than looking up.
  const [first = NaN, second = NaN] = marks;
  const hasMore = marks.size > 2;
  for (let i = 0; i < raw.length; i++) {
    const value = raw[i];
    const isMarked = value === first || value === second || (hasMore && marks.has(value));
    if (isMarked || value < low || value > high) data[i] = NaN;
    else if (packing) data[i] = Number(value) * scale + offset;
    else if (data !== raw) data[i] = Number(value);
  }
  return data;
}

export function decodeNumbers(
  stored: StoredVariable,
  values: VariableData,
  usesValidRange: boolean,
): Pick<Variable, 'data' | 'attrs'> {
  const { attrs } = stored;
  const Unsigned =
    String(attrs._Unsigned).toLowerCase() === 'true' && UNSIGNED[values[Symbol.toStringTag]];
  const raw = Unsigned ? new Unsigned(values.buffer) : values;
  const packing = packingOf(stored);
  const stated = stored.isShort ? { _FillValue: defaultFill(values), ...attrs } : attrs;
  const marks = new Set(statedMarks(raw, stated, raw !== values));
  const isMarked = marks.size > 0;
  if (usesDefaultFill(raw, attrs)) marks.add(defaultFill(raw));
  const limits = usesValidRange ? validRange(raw, stored, raw !== values, packing) : undefined;
  const [low, high] = limits ?? [-Infinity, Infinity];
  const validity = { marks, low, high };

  if (isBig(raw) && !packing) {
    const isLost = (value: bigint): boolean =>
      !Number.isSafeInteger(Number(value)) && !marks.has(value) && value >= low && value <= high;
    if (raw.some(isLost)) return { data: raw, attrs };
  }
  const converts = packing ?? (isMarked || isFloat(raw) || isBig(raw) || hasMissing(raw, validity));
  // Beside unpacked values, limits in packed units would mislead.
  const kept = omitAttributes(attrs, [
    ...MARKS,
    ...PACKING,
    '_Unsigned',
    ...(packing ? LIMITS : []),
  ]);
  const removed = limits ? countOutside(raw, validity) : 0;
  if (removed > 0) kept.values_outside_valid_range = removed;
  return { data: converts ? toFloats(raw, validity, packing) : raw, attrs: kept };
}
