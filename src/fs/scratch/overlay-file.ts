import { checkOptions } from '../../errors/checks.ts';
import { openNameless, readAt, thenClose, writeAll } from '../descriptors.ts';
import { fileError } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { tempName, type TempOptions } from '../paths/temp-name.ts';
import { awaiting, awaitSteps, call, orUndo, type Steps } from '../steps.ts';
import { PositionedFile, type SeekableFile, type Storage } from './seekable-file.ts';

/** A stretch of an {@link OverlayFile}, from `start` up to `end`. */
export interface OverlaySpan {
  start: number;
  end: number;
  /** Whether its bytes come from the overlay rather than the original. */
  isChanged: boolean;
}

/** A file whose changes are kept apart from it. */
export interface OverlayFile extends SeekableFile {
  /** Its changed and unchanged stretches, in order, as of the operations that have ended. */
  spans(): OverlaySpan[];
}

type Range = [start: number, end: number];

/** Changed bytes lie at their own offsets in a sparse file, whose holes read as zeros. */
class Overlay implements Storage {
  readonly #original: number;
  readonly #changes: number;
  /** In order, and none touches the next. */
  readonly #changed: Range[] = [];
  #size: number;

  constructor(original: number, changes: number, size: number) {
    this.#original = original;
    this.#changes = changes;
    this.#size = size;
  }

  size(): Steps<number> {
    return awaiting(() => this.#size);
  }

  *read(position: number, length: number): Steps<Buffer> {
    const bytes = Buffer.alloc(length);
    for (const { start, end, isChanged } of this.spans(position, position + length)) {
      const part = bytes.subarray(start - position, end - position);
      yield* readAt(isChanged ? this.#changes : this.#original, part, start);
    }
    return bytes;
  }

  *write(position: number, bytes: Uint8Array): Steps<number> {
    yield* writeAll(this.#changes, bytes, position);
    this.#mark(Math.min(position, this.#size), position + bytes.length);
    return position + bytes.length;
  }

  *truncate(size: number): Steps {
    yield* call('ftruncate', this.#changes, size);
    if (size > this.#size) return this.#mark(this.#size, size);
    const cut = this.#changed.splice(this.#firstReaching(size)).at(0);
    if (cut && cut[0] < size) this.#changed.push([cut[0], size]);
    this.#size = size;
  }

  *close(): Steps {
    yield* thenClose(this.#original, call('close', this.#changes));
  }

  *spans(from = 0, to = this.#size): Generator<OverlaySpan> {
    for (let start = from, index = this.#firstReaching(from + 1); start < to;) {
      const [nextStart, nextEnd] = this.#changed.at(index) ?? [to, to];
      const isChanged = nextStart <= start;
      const end = Math.min(isChanged ? nextEnd : nextStart, to);
      yield { start, end, isChanged };
      if (isChanged) index++;
      start = end;
    }
  }

  #mark(start: number, end: number): void {
    const ranges = this.#changed;
    const first = this.#firstReaching(start);
    const merged: Range = [start, end];
    let next = first;
    for (; next < ranges.length && ranges[next][0] <= end; next++) {
      merged[0] = Math.min(merged[0], ranges[next][0]);
      merged[1] = Math.max(end, ranges[next][1]);
    }
    ranges.splice(first, next - first, merged);
    this.#size = Math.max(this.#size, end);
  }

  /** The index of the first changed range that ends at `offset` or later. */
  #firstReaching(offset: number): number {
    let [low, high] = [0, this.#changed.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#changed[middle][1] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/**
 * Opens a file for reading and writing without ever changing it: writes go to a scratch file that
 * has no name, and are lost on closing. Nothing is copied, however large the original.
 *
 * Memory: one entry for each changed stretch.
 *
 * @example
 * ```ts
 * import { overlayFile, readText, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('disk.img', 'abcdef');
 * await using disk = await overlayFile('disk.img');
 * await disk.write('XY');
 * await disk.seek(0);
 * String(await disk.read()); // => 'XYcdef'
 * disk.spans().map((span) => [span.end, span.isChanged]); // => [[2, true], [6, false]]
 * await readText('disk.img'); // => 'abcdef'
 * ```
 */
export async function overlayFile(path: FilePath, options: TempOptions = {}): Promise<OverlayFile> {
  const name = 'overlayFile';
  const file = toPath(name, path);
  checkOptions(name, options);
  const scratch = tempName(name, options);
  function* cover(original: number): Steps<Overlay> {
    const stats = yield* call('fstat', original);
    if (!stats.isFile()) throw fileError(name, 'EINVAL', file, 'is not a regular file');
    return new Overlay(original, yield* openNameless(scratch), stats.size);
  }
  const original = await awaitSteps(call('open', file, 'r'));
  const overlay = await awaitSteps(orUndo(cover(original), () => call('close', original)));
  return Object.assign(new PositionedFile(name, file, overlay), {
    spans: () => [...overlay.spans()],
  });
}
