import { closeAll } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import type { AsyncLazyIterator } from '../../engine/types.ts';
import { abortable } from '../../text/abortable.ts';
import type { Flow, Resource } from '../flow.ts';
import {
  itemsOf,
  type SortProgress,
  type SpillOptions,
  type SpillSettings,
  spillSettings,
} from '../spilling/options.ts';
import { SpillFile } from '../spilling/spill-file.ts';
import { awaiting, Step, type Steps } from '../steps.ts';
import { readRows, type Rows } from './rows.ts';

/** The sources and the temporary files of one job, and its progress. */
export class Workspace implements Resource {
  readonly isAsync = true;
  readonly name: string;
  readonly maxMemory: number;
  readonly byValue: boolean;
  runs = 0;
  bytesWritten = 0;
  private readonly settings: SpillSettings;
  private readonly signal: AbortSignal | undefined;
  private readonly sources: Cursor<unknown>[] = [];
  private readonly files = new Set<SpillFile>();
  private itemsRead = 0;
  private itemsYielded = 0;

  constructor(name: string, options: SpillOptions, byValue: boolean) {
    this.settings = spillSettings(name, options);
    this.name = name;
    this.maxMemory = this.settings.maxMemory;
    this.signal = options.signal;
    this.byValue = byValue;
  }

  /** The rows of a source, which is closed with the workspace. */
  rowsOf(source: Cursor<unknown>, keyOf: (item: unknown) => unknown): Flow<Rows> {
    const cursor = abortable(this.name, source, this.signal);
    this.sources.push(cursor);
    return readRows(cursor, keyOf, (count) => {
      this.itemsRead += count;
      this.report('reading');
    });
  }

  newFile(): SpillFile {
    const file = new SpillFile(this.name, this.settings.directory);
    this.files.add(file);
    return file;
  }

  *release(file: SpillFile): Steps {
    yield* awaiting(() => file.close());
    this.files.delete(file);
  }

  /** The iterator over a job's results. */
  results<T>(batches: Flow<unknown[]>): AsyncLazyIterator<T> {
    return itemsOf(this.name, this, this.counted(batches), this.signal);
  }

  async close(): Promise<void> {
    try {
      await closeAll(this.sources);
    } finally {
      await Promise.all([...this.files].map((file) => file.close()));
    }
  }

  private *counted(batches: Flow<unknown[]>): Flow<unknown[]> {
    for (const batch of batches) {
      yield batch;
      if (batch instanceof Step) continue;
      this.itemsYielded += batch.length;
      if (this.runs > 0) this.report('merging');
    }
    this.report('done');
  }

  private report(phase: SortProgress['phase']): void {
    const { itemsRead, itemsYielded, runs, bytesWritten } = this;
    const { onProgress } = this.settings;
    onProgress?.({ phase, itemsRead, itemsYielded, runs, bytesWritten });
  }
}
