import { setTimeout as sleep } from 'node:timers/promises';
import { deepCopy } from '../collections/copier.ts';
import { Cursor } from '../engine/cursor.ts';
import { lazy } from '../engine/iterators.ts';
import type { Pulled } from '../engine/signals.ts';
import { LONGEST_TIMER_MS } from '../engine/timer.ts';
import type { AsyncLazyIterator } from '../engine/types.ts';
import { Waiters } from '../engine/waiting.ts';
import { checkFunction, checkNumber } from '../errors/checks.ts';
import { isError } from '../errors/is-error.ts';
import { hasCode } from '../fs/file-errors.ts';
import { awaitSteps } from '../fs/steps.ts';
import { type LoadOutcome, TrackedFiles } from '../fs/watching/tracked-files.ts';
import { deepEqual } from '../values/equality.ts';
import { ConfigError } from './config-error.ts';
import { EmptiedFiles } from './emptied-files.ts';
import { type LoadConfigOptions, type Plan, planLoad, readTree, resultOf } from './load-config.ts';
import { toData } from './setting.ts';
import type { ConfigSources } from './source.ts';

/** Options of {@link watchConfig}. */
export interface WatchConfigOptions<T = Record<string, unknown>> extends LoadConfigOptions<T> {
  /** Milliseconds between looks at the files. The default is 1000. */
  pollInterval?: number | undefined;
  /** Milliseconds between loads of HTTP and custom sources: `pollInterval` if set, else 30,000. */
  reloadInterval?: number | undefined;
  /** Called when a reload fails. By default the error becomes a process warning. */
  onError?: ((error: ConfigError) => unknown) | undefined;
}

type Watching = Required<Pick<WatchConfigOptions, 'pollInterval' | 'reloadInterval' | 'onError'>>;

/** A configuration before the schema and after. */
interface Version<T> {
  data: unknown;
  value: T;
}

/** A file that is saved in place is incomplete for a moment, and may be valid as it is. */
const SETTLE_MS = 50;
const FIRST_LOAD_TRIES = 20;

function warn(error: unknown): void {
  process.emitWarning(isError(error) ? error : String(error));
}

class WatchCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = true;
  private readonly waiters = new Waiters();
  private readonly files = new TrackedFiles([]);
  private readonly emptied = new EmptiedFiles();
  private readonly closer = new AbortController();
  private readonly plan: Plan<T>;
  private readonly watching: Watching;
  private readonly onAbort = (): void => this.fail(this.plan.loading.signal?.reason);
  private isStarted = false;
  private timer: NodeJS.Timeout | undefined;
  private isAwaited = false;
  private reloadAt = Infinity;
  /** The newest configuration, until it is pulled. */
  private pending: { value: T } | undefined;
  private failure: { error: unknown } | undefined;
  private lastGood: Version<T> | undefined;
  private lastComplaint: string | undefined;

  constructor(plan: Plan<T>, watching: Watching) {
    super();
    this.plan = plan;
    this.watching = watching;
  }

  pull(): Pulled<T> {
    if (!this.isStarted) {
      this.isStarted = true;
      this.plan.loading.signal?.throwIfAborted();
      this.plan.loading.signal?.addEventListener('abort', this.onAbort);
      this.watch().catch((error: unknown) => this.fail(error));
    }
    if (this.failure) throw this.failure.error;
    const { pending } = this;
    this.pending = undefined;
    // Only someone waiting for a change keeps the process alive.
    this.isAwaited = !pending;
    this.timer?.[pending ? 'unref' : 'ref']();
    return pending ? pending.value : this.waiters.wait();
  }

  protected override release(): void {
    this.closer.abort();
    clearTimeout(this.timer);
    this.plan.loading.signal?.removeEventListener('abort', this.onAbort);
  }

  private fail(error: unknown): void {
    this.failure ??= { error };
    this.release();
    this.waiters.wake();
  }

  private async watch(): Promise<void> {
    const { pollInterval, reloadInterval } = this.watching;
    await this.loadFirst();
    while (!this.closer.signal.aborted) {
      await new Promise((resolve) => {
        this.timer = setTimeout(resolve, Math.min(pollInterval, reloadInterval, LONGEST_TIMER_MS));
        if (!this.isAwaited) this.timer.unref();
      });
      if (performance.now() >= this.reloadAt || (await this.files.haveChanged()))
        await this.reload();
    }
  }

  private async loadFirst(): Promise<void> {
    for (let tries = 0; tries < FIRST_LOAD_TRIES; tries++) {
      const outcome = await this.load();
      if (outcome.status === 'failed') throw outcome.error;
      if (outcome.status === 'loaded') return this.publish(outcome.value);
    }
    const source = this.files.paths.join(', ');
    throw new ConfigError('it changed during every load', {
      source,
      code: 'ERR_CONFIG_UNREADABLE',
    });
  }

  private async reload(): Promise<void> {
    const outcome = await this.load();
    await sleep(SETTLE_MS, undefined, { signal: this.closer.signal });
    if (outcome.status === 'torn' || (await this.files.haveChanged())) return;
    if (outcome.status === 'loaded') return this.publish(outcome.value);
    const { error } = outcome;
    if (!(error instanceof ConfigError)) throw error;
    if (error.message === this.lastComplaint || this.closer.signal.aborted) return;
    this.lastComplaint = error.message;
    new Promise((resolve) => resolve(this.watching.onError(error))).catch(warn);
  }

  private async load(): Promise<LoadOutcome<Version<T>>> {
    const seen = { isRemote: false };
    const onContent = this.emptied.startLoad();
    const outcome = await this.files.load(async (onFile) => {
      const onRemote = (): void => void (seen.isRemote = true);
      const loading = {
        ...this.plan.loading,
        signal: this.closer.signal,
        onFile,
        onContent,
        onRemote,
      };
      const plan = { ...this.plan, loading };
      const root = await awaitSteps(readTree(plan));
      return { data: toData(root), value: await awaitSteps(resultOf(root, plan)) };
    });
    // A failure to read may pass without any change to the files.
    const mayPass =
      outcome.status === 'failed' && hasCode(outcome.error, ['ERR_CONFIG_UNREADABLE']);
    const wait = seen.isRemote || mayPass ? this.watching.reloadInterval : Infinity;
    this.reloadAt = Math.min(performance.now() + wait, this.emptied.heldUntil);
    return outcome;
  }

  private publish({ data, value }: Version<T>): void {
    const { lastGood } = this;
    this.lastComplaint = undefined;
    this.emptied.acceptLoad();
    if (lastGood && (deepEqual(data, lastGood.data) || deepEqual(value, lastGood.value))) return;
    // A copy, as the receiver may change what it is given.
    this.lastGood = { data, value: deepCopy(value) };
    this.pending = { value };
    this.waiters.wake();
  }
}

/**
 * Yields the configuration, and then each new valid one as its files are edited, replaced, added or
 * removed. A bad edit goes to `onError` and yields nothing, so the last good one stays in force.
 * A file that turns empty keeps its last value for 5 seconds, as its writer may only have paused.
 * A slow reader gets only the newest. Leaving the loop stops the watching.
 *
 * Memory: the last good configuration and at most one that is unread. A reload needs as much as
 * `loadConfig` besides.
 *
 * @throws ConfigError if the first load fails; the signal's reason once it aborts.
 *
 * @tasks hot reload configuration
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { fromFile, watchConfig } from 'iterloom/config';
 *
 * writeFileSync('app.yaml', 'level: info');
 * await using configs = watchConfig(fromFile('app.yaml'), { pollInterval: 20 });
 * (await configs.next()).value; // => { level: 'info' }
 *
 * writeFileSync('app.yaml', 'level: debug');
 * (await configs.next()).value; // => { level: 'debug' }
 * ```
 */
export function watchConfig<T = Record<string, unknown>>(
  sources: ConfigSources,
  options: WatchConfigOptions<T> = {},
): AsyncLazyIterator<T> {
  const plan = planLoad('watchConfig', sources, options, false);
  const { pollInterval = 1000, onError = warn } = options;
  const { reloadInterval = options.pollInterval ?? 30_000 } = options;
  checkNumber('watchConfig', 'pollInterval', pollInterval, 1);
  if (reloadInterval !== Infinity) checkNumber('watchConfig', 'reloadInterval', reloadInterval, 1);
  checkFunction('watchConfig', 'onError', onError);
  const cursor = new WatchCursor(plan, { pollInterval, reloadInterval, onError });
  return lazy<AsyncIterable<T>, T>(cursor);
}
