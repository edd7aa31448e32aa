import type { Readable } from 'node:stream';
import { toBytes } from '../../text/chunks.ts';

/** Reads a Node stream a chunk at a time, and can let go of it for another reader to go on. */
export class PipeReader {
  private readonly stream: Readable;
  private readonly isOwned: boolean;
  private settle: (() => void) | undefined;
  private chunk: Uint8Array | undefined;
  private readonly wake = (): void => this.settle?.();
  private readonly take = (chunk: unknown): void => {
    this.stream.pause();
    this.chunk = toBytes('stdin', chunk);
    this.wake();
  };

  constructor(stream: Readable, isOwned: boolean) {
    this.stream = stream.pause();
    this.isOwned = isOwned;
    stream.on('data', this.take).on('end', this.wake).on('error', this.wake).on('close', this.wake);
  }

  /** The next chunk, which is empty at the end. */
  async read(): Promise<Uint8Array> {
    const { stream } = this;
    this.chunk = undefined;
    if (stream.readable) {
      await new Promise<void>((resolve) => {
        this.settle = resolve;
        stream.resume();
      });
    }
    if (stream.errored) throw stream.errored;
    return (this.chunk as Uint8Array | undefined) ?? new Uint8Array();
  }

  close(): void {
    const { stream, wake } = this;
    stream.off('data', this.take).off('end', wake).off('error', wake).off('close', wake);
    if (this.isOwned) stream.destroy();
    // The standard input keeps the process alive until it is paused, even if it is paused already.
    else stream.resume().pause();
  }
}
