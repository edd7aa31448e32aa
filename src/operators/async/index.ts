export { type Channel, channel, type ChannelOptions } from './channel.ts';
export { ChannelClosedError } from '../../errors/error-classes.ts';
export type { SignalOptions } from '../../errors/check-signal.ts';
export { chunkedByTime, type ChunkedByTimeOptions } from './chunked-by-time.ts';
export { debounce } from './debounce.ts';
export {
  type EventEmitterLike,
  type EventTargetLike,
  fromEvent,
  type FromEventOptions,
} from './from-event.ts';
export { type ConcurrentCall, mapConcurrent, type MapConcurrentOptions } from './map-concurrent.ts';
export { merge } from './merge.ts';
export { prefetch } from './prefetch.ts';
export { type Progress, progress, type ProgressOptions } from './progress.ts';
export { rateLimit } from './rate-limit.ts';
export { sleep } from './sleep.ts';
export { timeout } from './timeout.ts';
export { toAsync } from './to-async.ts';
export { toReadableStream } from './to-readable-stream.ts';
export { withSignal } from './with-signal.ts';
