import { WindowTooLarge } from './zstd-window.ts';

const MAGIC = 0xfd2fb528;

/** The magic numbers of frames that hold no content, but for their last four bits. */
const SKIPPABLE = 0x184d2a5;

/** Whether a frame with this first byte holds content. */
export const startsContent = (byte: number): boolean => byte === (MAGIC & 0xff);

/** So many bytes: a little-endian number to read, or data to pass over. */
type Field = { read: number } | { skip: number };

/** The fields of one frame, as RFC 8878 lays them out. */
function* layout(maxWindow: number): Generator<Field, void, number> {
  const magic = yield { read: 4 };
  if (magic >>> 4 === SKIPPABLE) {
    const size = yield { read: 4 };
    yield { skip: size };
    return;
  }
  if (magic !== MAGIC) throw new Error('other bytes follow its end');
  const flags = yield { read: 1 };
  const isOneSegment = (flags & 0x20) !== 0;
  const dictionaryBytes = [0, 1, 2, 4][flags & 3];
  const sizeBytes = [isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6];
  const descriptor = yield { read: isOneSegment ? 0 : 1 };
  yield { skip: dictionaryBytes };
  const contentSize = yield { read: sizeBytes };
  const window = isOneSegment
    ? contentSize
    : 2 ** (10 + (descriptor >> 3)) * (1 + (descriptor & 7) / 8);
  if (window > maxWindow) throw new WindowTooLarge(window);
  for (let isLast = false; !isLast;) {
    const header = yield { read: 3 };
    const isRun = (header & 6) === 2;
    isLast = (header & 1) !== 0;
    yield { skip: isRun ? 1 : header >> 3 };
  }
  const hasChecksum = (flags & 4) !== 0;
  if (hasChecksum) yield { skip: 4 };
}

/**
 * Finds the end of a zstd frame, without decoding it. Runtimes differ on what follows a frame, and
 * some take one that is cut short for whole.
 */
export class ZstdFrame {
  private readonly fields: Generator<Field, void, number>;
  private field: IteratorResult<Field, void>;
  /** The bytes of the field that have come, and their value. */
  private count = 0;
  private value = 0;

  constructor(maxWindow = Infinity) {
    this.fields = layout(maxWindow);
    this.field = this.fields.next();
  }

  get isComplete(): boolean {
    return this.field.done === true;
  }

  /** Takes the next bytes, and gives how many of them belong to the frame. */
  take(bytes: Uint8Array): number {
    let at = 0;
    while (!this.field.done) {
      const field = this.field.value;
      const size = 'read' in field ? field.read : field.skip;
      const part = bytes.subarray(at, at + size - this.count);
      if ('read' in field)
        part.forEach((byte, index) => (this.value += byte * 256 ** (this.count + index)));
      at += part.length;
      this.count += part.length;
      if (this.count < size) break;
      this.field = this.fields.next(this.value);
      this.count = this.value = 0;
    }
    return at;
  }
}
