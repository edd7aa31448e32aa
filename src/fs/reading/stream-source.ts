import type { Closing, Cursor } from '../../engine/cursor.ts';
import { Driver, runSync } from '../../engine/driver.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import { toBytes } from '../../text/chunks.ts';
import { openContent } from '../../text/content.ts';
import { JoinedLines } from '../../text/line-sources.ts';
import { slice } from '../byte-flows.ts';
import type { Flow } from '../flow.ts';
import { awaiting, type Steps } from '../steps.ts';
import type { ByteSource } from './byte-source.ts';

/** Reads a stream or an iterable of bytes. */
export class StreamSource implements ByteSource {
  readonly isAsync = true;
  readonly place: string;
  readonly isLines: boolean;
  readonly expectedSize: number | undefined;
  private readonly chunks: Cursor<unknown>;

  constructor(name: string, input: object) {
    ({ chunks: this.chunks, size: this.expectedSize } = openContent(name, input));
    this.isLines = this.chunks instanceof JoinedLines;
    const { path } = input as { path?: unknown };
    this.place = typeof path === 'string' ? path : name;
  }

  size(): Steps<undefined> {
    return awaiting(() => undefined);
  }

  read(start = 0, end = Infinity): Flow {
    return slice(this.readAll(), start, end);
  }

  close(): Closing {
    return this.chunks.close();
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
