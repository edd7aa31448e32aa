// The header of the classic formats. CDF-2 widens offsets to 64 bits, and CDF-5 all counts too.
import { describe } from '../../../errors/checks.ts';
import type { AttributeValue } from '../../dataset.ts';
import { type ArrayKind, isFloat } from '../../values.ts';
import { badFile } from '../netcdf-error.ts';
import { type ByteSource, readBytes } from '../sources/byte-source.ts';
import { attributeOf, decodeText, type StoredAttributes } from '../stored.ts';
import { fromBigEndian } from './big-endian.ts';

const FIRST_BYTES = 2 ** 16;
const MAX_BYTES = 2 ** 22;
const MAX_DIMENSIONS = 1024;

const TAGS = { dimensions: 10, variables: 11, attributes: 12 };
const CHAR = 2;
/** By the number of the type, from 1. Those after the sixth belong to CDF-5. */
const KINDS: ArrayKind[] = [
  Int8Array,
  Uint8Array,
  Int16Array,
  Int32Array,
  Float32Array,
  Float64Array,
  Uint8Array,
  Uint16Array,
  Uint32Array,
  BigInt64Array,
  BigUint64Array,
];

export interface HeaderVariable extends StoredAttributes {
  name: string;
  dimensionIds: number[];
  Kind: ArrayKind;
  isText: boolean;
  offset: number;
}

export interface Header {
  version: number;
  /** `undefined` in a file that was written as a stream. */
  records: number | undefined;
  /** The record dimension has size 0. */
  dimensions: { name: string; size: number }[];
  attrs: StoredAttributes['attrs'];
  variables: HeaderVariable[];
}

/** The header goes on beyond the bytes that were read. */
class Unfinished extends Error {}

class HeaderParser {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly version: number;
  private offset = 4;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.version = bytes[3];
  }

  header(): Header {
    const records = this.count();
    return {
      version: this.version,
      records: records === (this.version === 5 ? 2 ** 64 : 2 ** 32 - 1) ? undefined : records,
      dimensions: this.list('dimensions', () => ({ name: this.name(), size: this.count() })),
      attrs: this.attributes().attrs,
      variables: this.list('variables', () => this.variable()),
    };
  }

  /** Moves past `length` bytes and their padding, and returns where they start. */
  private skip(length: number): number {
    const start = this.offset;
    this.offset += Math.ceil(length / 4) * 4;
    if (this.offset > this.bytes.length) throw new Unfinished();
    return start;
  }

  private take(length: number): Uint8Array {
    const start = this.skip(length);
    return this.bytes.slice(start, start + length);
  }

  private integer(isWide = false): number {
    const word = this.view.getUint32(this.skip(4));
    return isWide ? word * 2 ** 32 + this.integer() : word;
  }

  private count(): number {
    return this.integer(this.version === 5);
  }

  private name(): string {
    return decodeText(this.take(this.count()));
  }

  private list<T>(what: keyof typeof TAGS, item: () => T): T[] {
    const tag = this.integer();
    const length = this.count();
    if (tag !== TAGS[what] && (tag !== 0 || length !== 0)) {
      throw badFile(`the header is corrupt: the list of ${what} has a wrong tag`);
    }
    if (length * 8 > this.bytes.length) throw new Unfinished();
    return Array.from({ length }, item);
  }

  private type(owner: string): { Kind: ArrayKind; isText: boolean } {
    const type = this.integer();
    if (type < 1 || type > (this.version === 5 ? KINDS.length : 6)) {
      throw badFile(`the header is corrupt: ${owner} has an unknown type`);
    }
    return { Kind: KINDS[type - 1], isText: type === CHAR };
  }

  private attributes(): StoredAttributes {
    const floatAttrs = new Set<string>();
    const entries = this.list('attributes', (): [string, AttributeValue] => {
      const name = this.name();
      const { Kind, isText } = this.type(`attribute ${describe(name)}`);
      const bytes = this.take(this.count() * Kind.BYTES_PER_ELEMENT);
      if (isText) return [name, decodeText(bytes)];
      fromBigEndian(bytes.buffer, Kind.BYTES_PER_ELEMENT);
      const data = new Kind(bytes.buffer);
      if (isFloat(data)) floatAttrs.add(name);
      return [name, attributeOf(data)];
    });
    return { attrs: Object.fromEntries(entries), floatAttrs };
  }

  private variable(): HeaderVariable {
    const name = this.name();
    const owner = `variable ${describe(name)}`;
    const length = this.count();
    if (length > MAX_DIMENSIONS) {
      throw badFile(`the header is corrupt: ${owner} has ${length} dimensions`);
    }
    const dimensionIds = Array.from({ length }, () => this.count());
    const attributes = this.attributes();
    const type = this.type(owner);
    // Its size follows from the rest, and this field is too narrow for that of a large variable.
    this.count();
    return { name, dimensionIds, ...attributes, ...type, offset: this.integer(this.version > 1) };
  }
}

/** A header does not say how long it is, so more is read until it is complete. */
export async function readHeader(source: ByteSource): Promise<Header> {
  for (let length = FIRST_BYTES; ; length *= 8) {
    try {
      return new HeaderParser(await readBytes(source, 0, length)).header();
    } catch (error) {
      if (!(error instanceof Unfinished)) throw error;
    }
    if (length >= source.size) {
      throw badFile('the file is cut off or corrupt: it ends inside its header');
    }
    if (length >= MAX_BYTES) {
      throw badFile('the header is corrupt, or longer than the limit of 4 MiB');
    }
  }
}
