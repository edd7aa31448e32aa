import { Socket } from 'node:net';
import { Readable } from 'node:stream';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import { Driver, runSync } from '../../engine/driver.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import { openChunks, toBytes } from '../../text/chunks.ts';
import { slice } from '../byte-flows.ts';
import type { Flow } from '../flow.ts';
import { awaiting, type Steps } from '../steps.ts';
import type { ByteSource } from './byte-source.ts';

const ignore = (): void => undefined;

/** Reads a stream or an iterable of bytes. */
export class StreamSource implements ByteSource {
  readonly isAsync = true;
  readonly place: string;
  private readonly chunks: Cursor<unknown>;
  private readonly stream: Readable | undefined;

  constructor(name: string, input: object) {
    this.chunks = openChunks(name, input, 'input');
    const { path } = input as { path?: unknown };
    this.place = typeof path === 'string' ? path : name;
    this.stream = input instanceof Readable ? input : undefined;
    // Before the first read, an error would be uncaught. The read reports it.
    this.stream?.on('error', ignore);
    // Node drains and discards a child's output at its exit, unless someone listens for it.
    if (input instanceof Socket && !('fd' in input)) input.on('readable', ignore);
  }

  size(): Steps<undefined> {
    return awaiting(() => undefined);
  }

  read(start = 0, end = Infinity): Flow {
    return slice(this.readAll(), start, end);
  }

  close(): Closing {
    const closing = this.chunks.close();
    // A stream is open even if it was never read. One that has ended may still be written to.
    if (!this.stream?.readableEnded) this.stream?.destroy();
    return closing;
  }

  private *readAll(): Flow {
    const { chunks } = this;
    const driver = new Driver(chunks);
    const pull = (): Pulled<unknown> => chunks.pull();
    for (;;) {
      const chunk = chunks.isAsync
        ? yield* awaiting(() => driver.request(pull))
        : runSync(chunks, pull);
      if (chunk === DONE) return;
      yield toBytes(this.place, chunk);
    }
  }
}
