import { toBytes } from './chunks.ts';
import { encodingName } from './codecs.ts';
import { encodeText } from './encode-text.ts';

/** Small chunks are gathered up to about this many bytes, so that each does not cost a call. */
const BATCH_SIZE = 1 << 18;

/** Options of the functions that write text. */
export interface TextWriteOptions {
  /** UTF-8 (the default), UTF-16, UTF-32 or a single-byte code page such as `'windows-1252'`. */
  encoding?: string | undefined;
  /** Starts the text with a byte-order mark. */
  bom?: boolean | undefined;
}

/** Gathers chunks of text and bytes into batches of bytes. */
export class Encoder {
  /** How many bytes have been taken. */
  total = 0;
  /** Whether every chunk so far was a string. */
  isText = true;
  readonly #name: string;
  readonly #encoding: string;
  readonly #batchSize: number;
  #owesBom: boolean;
  #text = '';
  #parts: Uint8Array[] = [];
  #size = 0;

  constructor(
    name: string,
    { encoding = 'utf-8', bom = false }: TextWriteOptions = {},
    batchSize = BATCH_SIZE,
  ) {
    this.#batchSize = batchSize;
    this.#name = name;
    this.#encoding = encodingName(name, encoding);
    this.#owesBom = bom;
  }

  /** Gives whether a batch is full. It must then be written before the chunk's owner goes on. */
  add(chunk: unknown): boolean {
    if (typeof chunk === 'string') {
      this.#text += chunk;
    } else {
      const bytes = toBytes(this.#name, chunk);
      this.isText = false;
      if (this.#text) this.#encode(this.#text.length);
      this.#owesBom = false;
      // A source may fill the same buffer again for its next chunk.
      this.#push(this.#size + bytes.length < this.#batchSize ? bytes.slice() : bytes);
    }
    return this.#size + this.#text.length >= this.#batchSize;
  }

  take(isLast: boolean): Uint8Array {
    const { length } = this.#text;
    const endsInHalfPair = (this.#text.charCodeAt(length - 1) & 0xfc00) === 0xd800;
    if (length > 0 || isLast) this.#encode(endsInHalfPair && !isLast ? length - 1 : length);
    const batch = this.#parts.length === 1 ? this.#parts[0] : joinBytes(this.#parts, this.#size);
    this.total += this.#size;
    this.#parts = [];
    this.#size = 0;
    return batch;
  }

  #encode(length: number): void {
    const offset = this.total + this.#size;
    // An error counts lines from the start of this piece.
    const name = offset > 0 ? `${this.#name}, after byte ${offset}` : this.#name;
    const options = { name, encoding: this.#encoding, bom: this.#owesBom };
    this.#push(encodeText(this.#text.slice(0, length), options));
    this.#text = this.#text.slice(length);
    this.#owesBom = false;
  }

  #push(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#parts.push(bytes);
    this.#size += bytes.length;
  }
}

function joinBytes(parts: readonly Uint8Array[], size: number): Uint8Array {
  const joined = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
