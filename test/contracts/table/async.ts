import { exempt, lazy, type Table } from '../contract.ts';

const HOUR = 3_600_000;
const alwaysAsync = true;

export default {
  toAsync: lazy((k) => [k.source()], { reads: 1, alwaysAsync }),
  mapConcurrent: lazy(
    (k) => [k.source(), k.awaited((n: number) => n * 2), { concurrency: 1, buffer: 0 }],
    { reads: 1, readsAhead: 1, alwaysAsync },
  ),
  mapSettled: lazy((k) => [k.source(), (n: number) => n, { concurrency: 1, buffer: 0 }], {
    reads: 1,
    readsAhead: 1,
    alwaysAsync,
    // Its results are records that hold the items.
    inspects: true,
  }),
  flatMapConcurrent: lazy(
    (k) => [k.source(), k.awaited((n: number) => [n, n]), { concurrency: 2 }],
    { reads: 1, readsAhead: 1, alwaysAsync },
  ),
  // With a second item, the result would depend on when that comes.
  switchMap: lazy((k) => [k.source([3]), k.awaited((n: number) => [n, n])], {
    reads: 1,
    alwaysAsync,
  }),
  closeTimeout: lazy((k) => [k.source(), HOUR], { reads: 1 }),
  merge: lazy((k) => [k.source()], { reads: 1, alwaysAsync }),
  prefetch: lazy((k) => [k.source(), 2], { reads: 1, readsAhead: 2, alwaysAsync }),
  chunkedByTime: lazy((k) => [k.source(), HOUR, { maxSize: 3 }], { reads: 3, alwaysAsync }),
  rateLimit: lazy((k) => [k.source(), 100, 0], { reads: 1, alwaysAsync }),
  debounce: lazy((k) => [k.source(), HOUR], { alwaysAsync }),
  timeout: lazy((k) => [k.source(), HOUR], { reads: 1, alwaysAsync }),
  withSignal: lazy((k) => [k.source(), new AbortController().signal], { reads: 1 }),
  progress: lazy((k) => [k.source(), k.fn(() => undefined), { everyMs: 0 }], { reads: 1 }),
  toReadableStream: exempt('gives a stream, not an iterator'),
  channel: exempt('takes no source'),
  fromEvent: exempt('takes no source'),
  sleep: exempt('takes no source'),
  ChannelClosedError: exempt('an error class'),
  interval: exempt('takes no source'),
  paginate: exempt('takes no source'),
  takeUntil: lazy((k) => [k.source(), new AbortController().signal], { reads: 1 }),
  yieldEvery: lazy((k) => [k.source(), 10], { reads: 1, alwaysAsync: true }),
} satisfies Table;
