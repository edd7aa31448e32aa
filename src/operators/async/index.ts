export type { ConcurrentCall } from './call.ts';
export { type Channel, channel, type ChannelOptions } from './channel.ts';
export { ChannelClosedError } from '../../errors/error-classes.ts';
export type { SignalOptions } from '../../errors/check-signal.ts';
export { chunkedByTime, type ChunkedByTimeOptions } from './chunked-by-time.ts';
export { closeTimeout } from './close-timeout.ts';
export type { MapConcurrentOptions } from './concurrent-stage.ts';
export { debounce } from './debounce.ts';
export { flatMapConcurrent } from './flat-map-concurrent.ts';
export {
  type EventEmitterLike,
  type EventOf,
  type EventTargetLike,
  fromEvent,
  type FromEventOptions,
} from './from-event.ts';
export { mapConcurrent } from './map-concurrent.ts';
export { mapSettled, type SettledCall } from './map-settled.ts';
export { merge, type MergeOptions } from './merge.ts';
export { prefetch } from './prefetch.ts';
export { type Progress, progress, type ProgressOptions } from './progress.ts';
export { rateLimit } from './rate-limit.ts';
export { sleep } from './sleep.ts';
export { switchMap } from './switch-map.ts';
export { timeout } from './timeout.ts';
export { toAsync } from './to-async.ts';
export { toReadableStream } from './to-readable-stream.ts';
export { withSignal } from './with-signal.ts';
export { interval } from './interval.ts';
export { paginate, type PaginateOptions } from './paginate.ts';
export { takeUntil } from './take-until.ts';
export { yieldEvery } from './yield-every.ts';
