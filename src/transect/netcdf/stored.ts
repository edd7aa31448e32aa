// What the reader of each format delivers.
import type { Attributes, Variable, VariableData } from '../dataset.ts';
import type { ArrayKind } from '../values.ts';
import type { Indices } from './selection.ts';

/** The kinds of NetCDF file. The first three are the classic formats CDF-1, CDF-2 and CDF-5. */
export type NetcdfFormat = 'classic' | '64-bit offset' | '64-bit data' | 'NetCDF-4';

export interface StoredAttributes {
  attrs: Attributes;
  /** The names of those that are stored as floats, which a number no longer shows. */
  floatAttrs: Set<string>;
}

/** Part of a variable. Its values are not read until its size is accepted. */
export interface StoredPart {
  /** For strings, the length that each is padded to. */
  width?: number;
  read(): Promise<VariableData>;
}

/** A variable as the file describes it. */
export interface StoredVariable extends Omit<Variable, 'data'>, StoredAttributes {
  name: string;
  Kind: ArrayKind;
  content: 'number' | 'char' | 'string';
  /** Whether it was written less far than its dimensions reach. */
  isShort?: boolean;
  /** The part at these indices along each dimension. */
  part(indices: Indices[]): StoredPart | Promise<StoredPart>;
}

export interface StoredDimension {
  name: string;
  size: number;
  isUnlimited: boolean;
}

export interface StoredGroup {
  /** Such as `/model/daily`. That of the root is empty. */
  path: string;
  /** Those that it defines, and those of its parents that its variables have. */
  dimensions: StoredDimension[];
  variables: StoredVariable[];
  attrs: Attributes;
  subgroups: string[];
}

export interface StoredFile {
  format: NetcdfFormat;
  size: number;
  /** The group at a path that is known to exist. It may leave out all but `only` some variables. */
  group(path: string, only?: readonly string[]): Promise<StoredGroup>;
  close?(): void;
}

/** Text up to its trailing NULs: UTF-8 as the format asks, or else Latin-1 as old files have. */
export function decodeText(bytes: Uint8Array): string {
  const text = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(text);
  } catch {
    return new TextDecoder('latin1').decode(text);
  }
}

/** The value of an attribute that holds these numbers. */
export function attributeOf(data: VariableData): Attributes[string] {
  const items = Array.from(data as ArrayLike<number | bigint>, (item) =>
    typeof item === 'bigint' && Number.isSafeInteger(Number(item)) ? Number(item) : item,
  );
  return items.length === 1 ? items[0] : items;
}
