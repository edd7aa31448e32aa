// Copies a paged API's records to another endpoint, in rate-limited, batched, concurrent writes.
// `npx tsx examples/paged-api.ts` runs it against a server of its own on the loopback interface.
import { pathToFileURL } from 'node:url';
import { type Progress, seq } from 'iterloom';
import { startRecordServer } from './record-server.ts';

export interface CopyOptions {
  batchSize?: number;
  writesPerSecond?: number;
  concurrency?: number;
  /** How long one page or one write may take. */
  timeout?: number;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface Page {
  records: unknown[];
  next: string | null;
}

async function request(url: URL, init: RequestInit): Promise<unknown> {
  const response = await fetch(url, init);
  const body = await response.text();
  if (!response.ok) throw new Error(`${url.href} answered ${response.status}: ${body}`);
  return JSON.parse(body);
}

async function* pages(first: URL, signal: AbortSignal): AsyncGenerator<Page> {
  for (let url: URL | undefined = first; url;) {
    const page = (await request(url, { signal })) as Page;
    yield page;
    url = page.next === null ? undefined : new URL(page.next, url);
  }
}

async function write(to: URL, batch: unknown[], stop: AbortSignal, ms: number): Promise<number> {
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(new Error(`${to.href} took over ${ms} ms`)), ms);
  try {
    const signal = AbortSignal.any([stop, late.signal]);
    await request(to, { method: 'POST', body: JSON.stringify(batch), signal });
    return batch.length;
  } finally {
    clearTimeout(timer);
  }
}

/** Resolves to the number of records written. */
export async function copyRecords(from: URL, to: URL, options: CopyOptions = {}): Promise<number> {
  const { batchSize = 100, writesPerSecond = 10, concurrency = 4, timeout = 10_000 } = options;
  // A generator cannot be closed in the middle of a request, so the request gets its own signal.
  const reading = new AbortController();
  try {
    return await seq(pages(from, reading.signal))
      .timeout(timeout)
      .prefetch(2)
      .flatMap((page) => page.records)
      .progress((progress) => options.onProgress?.(progress), { everyMs: 500 })
      .chunkedByTime(1000, { maxSize: batchSize })
      .rateLimit(writesPerSecond, 1000)
      .mapConcurrent((batch, { signal }) => write(to, batch, signal, timeout), {
        concurrency,
        ordered: false,
        signal: options.signal,
      })
      .sum();
  } finally {
    reading.abort();
  }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  await using server = await startRecordServer({ total: 2500, pageSize: 60, latency: 20 });
  const written = await copyRecords(server.url, server.url, {
    onProgress: ({ count, rate }) => console.log(`${count} read, ${rate.toFixed(0)} a second`),
  });
  console.log(`${written} records written in ${server.batches.length} batches`);
}
