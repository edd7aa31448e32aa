import { isArrayBuffer, isMap, isSet } from '../../values/built-ins.ts';

/** Roughly what V8 spends on the header of a value, and on a reference to it. */
const HEADER = 32;
const SLOT = 8;

/** A tree this small is walked without noting what has been seen. */
const SMALL_TREE = 32;

function sizeOfPrimitive(value: unknown): number {
  if (typeof value === 'string') return SLOT + HEADER + 2 * value.length;
  if (typeof value === 'bigint') return SLOT + HEADER + value.toString(16).length / 2;
  return typeof value === 'number' ? 3 * SLOT : SLOT;
}

export function childrenOf(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  if (Object.getPrototypeOf(value) === Object.prototype) return Object.values(value);
  if (isMap(value)) return [...value.keys(), ...value.values()];
  if (isSet(value)) return [...value];
  // An error's message and stack are not enumerable.
  return Object.getOwnPropertyNames(value).map((key) => (value as Record<string, unknown>)[key]);
}

/** An estimate, on the high side, of the bytes that a value and all that it holds take up. */
export function sizeOf(value: unknown, buffers?: WeakSet<object>): number {
  if (typeof value !== 'object' || value === null) return sizeOfPrimitive(value);
  return sizeOfFlat(value) ?? sizeOfTree(value, buffers);
}

/** Short names are shared by the records of one shape, but long ones are data. */
const sizeOfName = (name: string): number => (name.length > HEADER ? 2 * name.length : 0);

/** The usual case, which needs no stack: a short array or a plain record, of primitives alone. */
function sizeOfFlat(value: object): number | undefined {
  let size = SLOT + 2 * HEADER;
  if (Array.isArray(value)) {
    for (const child of value as unknown[]) {
      if (typeof child === 'object' && child !== null) return undefined;
      size += sizeOfPrimitive(child);
    }
    return size;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  for (const name in value) {
    const child = (value as Record<string, unknown>)[name];
    if (typeof child === 'object' && child !== null) return undefined;
    size += sizeOfName(name) + sizeOfPrimitive(child);
  }
  return size;
}

/** A view keeps its whole buffer alive. That is counted once, if `buffers` keeps track. */
function sizeOfBytes(
  bytes: ArrayBufferView | ArrayBuffer,
  buffers: WeakSet<object> | undefined,
): number {
  if (!buffers || !ArrayBuffer.isView(bytes) || buffers.has(bytes.buffer)) return bytes.byteLength;
  buffers.add(bytes.buffer);
  return bytes.buffer.byteLength;
}

function sizeOfTree(value: object, buffers: WeakSet<object> | undefined): number {
  let size = 0;
  let count = 0;
  let seen: Set<object> | undefined;
  const pending = [value];
  for (let next; (next = pending.pop());) {
    if (++count > SMALL_TREE) seen ??= new Set();
    if (seen?.has(next)) continue;
    seen?.add(next);
    size += SLOT + 2 * HEADER;
    if (ArrayBuffer.isView(next) || (!Array.isArray(next) && isBuffer(next))) {
      size += 4 * HEADER + sizeOfBytes(next, buffers);
      continue;
    }
    if (!Array.isArray(next)) for (const name in next) size += sizeOfName(name);
    for (const child of childrenOf(next)) {
      if (typeof child === 'object' && child !== null) pending.push(child);
      else size += sizeOfPrimitive(child);
    }
  }
  return size;
}

const isBuffer = (value: object): value is ArrayBuffer =>
  'byteLength' in value && isArrayBuffer(value);
