// What the reader of each format delivers.
import type { Attributes, Variable, VariableData } from '../dataset.ts';
import type { ArrayKind } from '../values.ts';

/** A variable as the file describes it. Its values are not read until its size is accepted. */
export interface StoredVariable extends Omit<Variable, 'data'> {
  name: string;
  Kind: ArrayKind;
  isText: boolean;
  read(): VariableData;
}

export interface StoredFile {
  variables: StoredVariable[];
  attrs: Attributes;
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
