import { leadingZeros } from '../byte-flows.ts';
import type { Flow } from '../flow.ts';
import { decompressing } from './codecs.ts';
import type { ZlibPump } from './zlib-pump.ts';
import { startsContent, ZstdFrame } from './zstd-frame.ts';
import { DEFAULT_WINDOW_LOG } from './zstd-window.ts';

/** Runtimes whose zlib streams lack backpressure expand this much at a time. */
const STEP_SIZE = 2 ** 16;

/** Decompresses one input, which for gzip may be several members, joined or with NULs between. */
export class Members {
  private readonly format: 'gzip' | 'brotli';
  /** Unset between two members. */
  private member: ZlibPump | undefined;

  constructor(format: 'gzip' | 'brotli') {
    this.format = format;
    this.member = decompressing(format);
  }

  *add(block: Uint8Array): Flow {
    for (let at = 0; at < block.length;) {
      if (!this.member) {
        if (this.format === 'brotli') throw new Error('other bytes follow its end');
        at += leadingZeros(block.subarray(at));
        if (at === block.length) return;
        this.member = decompressing(this.format);
      }
      const piece = block.subarray(at, at + STEP_SIZE);
      // zlib goes from one gzip member to the next by itself, but stops at a NUL.
      const unused = yield* this.member.pump(piece);
      at += piece.length - unused;
      if (unused > 0) this.close();
    }
  }

  *end(): Flow {
    const { member } = this;
    // Deno takes Brotli that is cut short for whole. Only a whole stream has no use for more bytes.
    if (member?.isIncremental && this.format === 'brotli') {
      if ((yield* member.pump(Uint8Array.of(0))) === 0) throw new Error('unexpected end of file');
    } else if (member) {
      yield* member.pump();
    }
  }

  close(): void {
    this.member?.close();
    this.member = undefined;
  }
}

/** The same for zstd, whose members are called frames. */
export class ZstdFrames {
  /** Unset between two frames. */
  private frame: ZstdFrame | undefined;
  private pump: ZlibPump | undefined;
  private readonly windowLog: number;

  constructor(windowLog = DEFAULT_WINDOW_LOG) {
    this.windowLog = windowLog;
  }

  *add(block: Uint8Array): Flow {
    for (let at = 0; at < block.length;) {
      if (!this.frame) {
        at += leadingZeros(block.subarray(at));
        if (at === block.length) return;
        this.frame = new ZstdFrame(2 ** this.windowLog);
        if (startsContent(block[at])) this.pump = decompressing('zstd', this.windowLog);
      }
      const piece = block.subarray(at, at + this.frame.take(block.subarray(at, at + STEP_SIZE)));
      at += piece.length;
      if (this.pump) yield* this.pump.pump(piece);
      if (!this.frame.isComplete) continue;
      if (this.pump) yield* this.pump.pump();
      this.close();
    }
  }

  end(): Iterable<never> {
    if (this.frame) throw new Error('unexpected end of file');
    return [];
  }

  close(): void {
    this.pump?.close();
    this.frame = this.pump = undefined;
  }
}
