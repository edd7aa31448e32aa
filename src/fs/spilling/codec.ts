import { DefaultDeserializer, serialize } from 'node:v8';
import { type Column, pack, unpack } from './columns.ts';
import { childrenOf } from './size-of.ts';

const COPYABLE =
  /^\[object (?:Array|Map|Set|Date|RegExp|Error|(?:Shared)?ArrayBuffer|Boolean|Number|String|BigInt)]$/;

/** V8 would turn an object whose state is all hidden, such as a `URL` or a `Blob`, into `{}`. */
function checkCopyable(values: unknown[]): void {
  const objects = new Set<object>([values]);
  for (const object of objects) {
    if (ArrayBuffer.isView(object)) continue;
    const prototype = Object.getPrototypeOf(object) as object | null;
    const isInstance = prototype !== null && Object.getPrototypeOf(prototype) !== null;
    if (
      isInstance &&
      !COPYABLE.test(Object.prototype.toString.call(object)) &&
      Object.keys(object).length === 0
    ) {
      throw new TypeError(`${object.constructor.name} could not be cloned`);
    }
    for (const child of childrenOf(object))
      if (typeof child === 'object' && child !== null) objects.add(child);
  }
}

/** The hook that Node documents for subclasses, which its types leave out. */
const Deserializer = DefaultDeserializer as new (bytes: Uint8Array) => DefaultDeserializer & {
  _readHostObject(): ArrayBufferView;
};

/** Gives each typed array memory of its own, where Node would give a view of the whole block. */
class CopyingDeserializer extends Deserializer {
  override _readHostObject(): ArrayBufferView {
    const view = super._readHostObject();
    const own = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice().buffer;
    if (Buffer.isBuffer(view)) return Buffer.from(own);
    return new (view.constructor as new (buffer: ArrayBuffer) => ArrayBufferView)(own);
  }
}

/** The bytes of some lists of values, for a temporary file. */
export function encodeLists(name: string, lists: unknown[][]): Uint8Array {
  try {
    return serialize(lists.map((list) => pack(list) ?? (checkCopyable(list), list)));
  } catch (cause) {
    const problem = `an item cannot be stored in a temporary file: ${(cause as Error).message}`;
    throw new TypeError(`${name}: ${problem}`, { cause });
  }
}

export function decodeLists(bytes: Uint8Array): unknown[][] {
  const reader = new CopyingDeserializer(bytes);
  reader.readHeader();
  return (reader.readValue() as (Column | unknown[])[]).map((list) =>
    Array.isArray(list) ? list : unpack(list),
  );
}
