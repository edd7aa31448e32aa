import type { Closing, Cursor } from '../../engine/cursor.ts';
import { afterAbort, onAbort } from '../../engine/on-abort.ts';
import { pace } from '../../engine/pacing.ts';
import { BRIEF_MS } from '../../engine/patience.ts';
import { ReadAheadStage } from '../../engine/shapes/read-ahead-stage.ts';
import { checkOptionalSignal, type SignalOptions } from '../../errors/check-signal.ts';
import { checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `mapConcurrent`, `mapSettled` and `flatMapConcurrent`. */
export interface MapConcurrentOptions extends SignalOptions {
  /** The most calls that run at once: 8 by default. */
  concurrency?: number | undefined;
  /** Whether results keep the order of their items (the default), or come as they finish. */
  ordered?: boolean | undefined;
  /**
   * How many items beyond `concurrency` may be started but not yet yielded: as many again by
   * default. In `flatMapConcurrent`, how many items each inner source may be read ahead.
   */
  buffer?: number | undefined;
}

export interface Settings extends SignalOptions {
  concurrency: number;
  ordered: boolean;
  buffer: number;
}

export function settingsOf(name: string, options: MapConcurrentOptions): Settings {
  checkOptions(name, options);
  const { concurrency = 8, buffer = concurrency, ordered = true, signal } = options;
  checkLimit(name, 'concurrency', concurrency, 1);
  checkLimit(name, 'buffer', buffer);
  checkOptionalSignal(name, signal);
  return { concurrency, buffer, ordered, signal };
}

/** A stage that works on several items at once, until they end, one fails or a signal aborts. */
export abstract class ConcurrentStage<In, Out> extends ReadAheadStage<In, Out> {
  protected readonly settings: Settings;
  private listeners: (() => void)[] | undefined = undefined;

  constructor(source: Cursor<In>, settings: Settings) {
    super(source);
    this.settings = settings;
    if (settings.signal) pace(this);
  }

  /** Fails because of the work itself or the signal, rather than the source. */
  protected abstract abandon(error: unknown): void;

  protected override mustWait(): boolean {
    const { signal } = this.settings;
    if (signal) {
      signal.throwIfAborted();
      this.listeners ??= [
        onAbort(signal, () => this.abandon(signal.reason)),
        // The reader may be away, and there is nothing left for it but the error.
        afterAbort(signal, () => this.shutDownQuietly()),
      ];
    }
    return super.mustWait();
  }

  protected override patience(): number {
    return this.settings.signal?.aborted ? BRIEF_MS : super.patience();
  }

  protected override release(): Closing {
    this.listeners?.forEach((stopListening) => stopListening());
    return super.release();
  }
}
