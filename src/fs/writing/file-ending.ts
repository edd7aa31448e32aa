import { setTimeout as sleep } from 'node:timers/promises';
import { createCodec } from '../../text/codecs.ts';
import { detectEncoding, findBom, SAMPLE_SIZE } from '../../text/detect-encoding.ts';
import { encodeText } from '../../text/encode-text.ts';
import { asBuffer } from '../byte-flows.ts';
import { isSupported, unsupported } from '../compression/codecs.ts';
import { decompress } from '../compression/decompress.ts';
import {
  type Compression,
  type Format,
  formatOfName,
  mayBecomeSignature,
  storedFormat,
} from '../compression/formats.ts';
import { readAt } from '../descriptors.ts';
import { exactStat, type FileIdentity, isSameFile } from '../file-identity.ts';
import { type Flow, nextOf } from '../flow.ts';
import { awaiting, call, type Steps } from '../steps.ts';

const BLOCK_SIZE = 2 ** 18;

/** Enough for a member's checksum and size, or for a line end in any encoding. */
const TAIL_SIZE = 8;

const MOST_REMEMBERED = 256;

/** How long a compressed file must stay cut short, since another process may be in mid-write. */
const SETTLING_MS = 50;
const MOST_TRIES = 10;

/** How to go on where a file ends. */
export interface Ending {
  isNew: boolean;
  /** Whether it has no text, although it may have a byte-order mark. */
  isBlank: boolean;
  /** The first bytes of the text. */
  head: Uint8Array;
  compression: Compression | undefined;
  encoding: string;
  eol: string;
  /** What ends a last line that was left open, as by a crash or an editor. Else empty. */
  repair: Uint8Array;
}

/** The two ends of a text, and its length in bytes. */
interface Outline {
  head: Uint8Array;
  tail: Uint8Array;
  length: number;
}

/** How far a compressed file is known to be whole, and what it holds up to there. */
interface Checked {
  identity: FileIdentity;
  size: number;
  lastBytes: Buffer;
  text: Outline;
}

/** By path, so that many appends to a file cost one reading of it. */
const checkedFiles = /* @__PURE__ */ new Map<string, Checked>();

const readTail = (fd: number, size: number): Steps<Buffer> =>
  readAt(fd, Buffer.allocUnsafeSlow(Math.min(size, TAIL_SIZE)), Math.max(size - TAIL_SIZE, 0));

function* blocksBetween(fd: number, start: number, end: number): Flow {
  for (let at = start; at < end; at += BLOCK_SIZE) {
    yield yield* readAt(fd, Buffer.allocUnsafe(Math.min(BLOCK_SIZE, end - at)), at);
  }
}

/** Decompresses what has not been checked yet. Nothing could be read after a member that is torn. */
function* checkCompressed(fd: number, path: string, format: Format): Steps<Outline> {
  const stats = yield* exactStat(fd);
  const size = Number(stats.size);
  const known = checkedFiles.get(path);
  const holds =
    known &&
    isSameFile(known.identity, stats) &&
    known.lastBytes.equals(yield* readTail(fd, known.size));
  let { head, tail, length } = holds
    ? known.text
    : { head: new Uint8Array(), tail: new Uint8Array(), length: 0 };
  if (holds && known.size === size) return known.text;
  const flow = decompress(blocksBetween(fd, holds ? known.size : 0, size), format, path);
  try {
    for (let block; (block = yield* nextOf(flow));) {
      if (length < SAMPLE_SIZE)
        head = Buffer.concat([head, block.subarray(0, SAMPLE_SIZE - length)]);
      tail = Buffer.concat([tail, block.subarray(-TAIL_SIZE)]).subarray(-TAIL_SIZE);
      length += block.length;
    }
  } finally {
    flow.return();
  }
  const text = { head, tail, length };
  if (checkedFiles.size >= MOST_REMEMBERED) checkedFiles.clear();
  checkedFiles.set(path, { identity: stats, size, lastBytes: yield* readTail(fd, size), text });
  return text;
}

function* outlineOfCompressed(fd: number, path: string, format: Format): Steps<Outline> {
  for (let tries = 1; ; tries++) {
    const { size } = yield* call('fstat', fd);
    try {
      return yield* checkCompressed(fd, path, format);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall) throw error;
      yield* awaiting(() => sleep(SETTLING_MS));
      if (tries < MOST_TRIES && (yield* call('fstat', fd)).size !== size) continue;
      (error as Error).message +=
        ', so records added to it could never be read; move it aside, or rewrite it with the lines that can be read';
      throw error;
    }
  }
}

function formatToContinue(head: Uint8Array, path: string): Format | undefined {
  const named = formatOfName(path);
  // A crash may have cut the file short before its signature was whole.
  const isBlank = head.length === 0 || (head.length < 4 && mayBecomeSignature(head));
  return isBlank ? named : storedFormat(head, path);
}

/** Refuses a format in which one stream cannot follow another. */
export function appendable(format: Format | undefined, path: string): Compression | undefined {
  if (!format || (format !== 'brotli' && isSupported(format))) return format;
  throw unsupported(path, format, 'appended to', 'use a .gz file');
}

export function* readEnding(fd: number, path: string): Steps<Ending> {
  const { size } = yield* call('fstat', fd);
  const stored = yield* readAt(fd, Buffer.allocUnsafe(Math.min(size, SAMPLE_SIZE)), 0);
  const compression = appendable(formatToContinue(stored, path), path);
  const { head, tail, length } =
    compression && size > 0
      ? yield* outlineOfCompressed(fd, path, compression)
      : { head: stored, tail: yield* readTail(fd, size), length: size };
  const [encoding, bomLength] = findBom(head) ?? [detectEncoding(head), 0];
  const encode = (text: string): Buffer => asBuffer(encodeText(text, { encoding }));
  const eol = lineEndIn(createCodec(encoding, 'replace')(head, false)[0]);
  const lf = encode(eol.slice(-1));
  // After half a code unit, all that follows would be out of step.
  const padding = Buffer.alloc((lf.length - (length % lf.length)) % lf.length);
  const isOpen =
    length > bomLength && (padding.length > 0 || !lf.equals(tail.subarray(-lf.length)));
  const repair = isOpen ? Buffer.concat([padding, encode(eol)]) : new Uint8Array();
  return {
    isNew: size === 0,
    isBlank: length <= bomLength,
    head,
    compression,
    encoding,
    eol,
    repair,
  };
}

/** The end of the first line, since a quoted field further down may have another. */
function lineEndIn(text: string): string {
  if (text.includes('\n')) return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  return /\r./s.test(text) ? '\r' : '\n';
}
