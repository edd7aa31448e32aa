import { findBom } from '../text/detect-encoding.ts';

/** A writer truncates a file first, and may take seconds to produce the new content. */
const HOLD_MS = 5000;

/** NUL is there for the white space of UTF-16. */
const BLANK_BYTES = [0, 9, 10, 13, 32];

const isBlank = (bytes: Uint8Array): boolean =>
  bytes.subarray(findBom(bytes)?.[1] ?? 0).every((byte) => BLANK_BYTES.includes(byte));

/** Stands in, for a while, with the last good content of each watched file that turns empty. */
export class EmptiedFiles {
  /** When the first of the files that the latest load stood in for counts as empty. */
  heldUntil = Infinity;
  private accepted = new Map<string, Uint8Array>();
  private latest = new Map<string, Uint8Array>();
  private readonly deadlines = new Map<string, number>();

  /** Gives the function through which a load passes each file's content. */
  startLoad(): (path: string, bytes: Uint8Array) => Uint8Array {
    this.heldUntil = Infinity;
    this.latest = new Map();
    return (path, bytes) => {
      if (!isBlank(bytes)) this.deadlines.delete(path);
      const content = isBlank(bytes) ? this.standIn(path) : bytes;
      if (content) this.latest.set(path, content);
      return content ?? bytes;
    };
  }

  /** Notes that the latest load was good. */
  acceptLoad(): void {
    this.accepted = this.latest;
    for (const path of this.deadlines.keys()) {
      if (!this.accepted.has(path)) this.deadlines.delete(path);
    }
  }

  private standIn(path: string): Uint8Array | undefined {
    const content = this.accepted.get(path);
    if (!content) return undefined;
    const deadline = this.deadlines.get(path) ?? performance.now() + HOLD_MS;
    this.deadlines.set(path, deadline);
    if (performance.now() >= deadline) return undefined;
    this.heldUntil = Math.min(this.heldUntil, deadline);
    return content;
  }
}
