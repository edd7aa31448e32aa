// Copies a paged API's records to another endpoint, in rate-limited, batched, concurrent writes.
// `npx tsx examples/paged-api.ts` runs it against a server of its own on the loopback interface.
import { pathToFileURL } from 'node:url';
import { paginate, type Progress, seq } from 'iterloom';
import { limiter, retry } from 'iterloom/functions';
import { startRecordServer } from './record-server.ts';

export interface CopyOptions {
  batchSize?: number;
  /** For reads, writes and their retries together. */
  requestsPerSecond?: number;
  concurrency?: number;
  /** How long one page or one write may take. */
  timeout?: number;
  attempts?: number;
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

/** Resolves to the number of records written. */
export function copyRecords(from: URL, to: URL, options: CopyOptions = {}): Promise<number> {
  const { batchSize = 100, requestsPerSecond = 50, concurrency = 4 } = options;
  const { attempts = 3, timeout: attemptTimeout = 10_000 } = options;
  const api = limiter({ rate: { count: requestsPerSecond, per: 1000 } });
  // The limit lies inside the retries, so that each attempt counts.
  const send = retry(api.wrap(request), { attempts, attemptTimeout });

  const records = paginate(
    (next: string | undefined, { signal }) =>
      send(new URL(next ?? from, from), { signal }) as Promise<Page>,
    { next: (page) => page.next, items: (page) => page.records },
  );
  return seq(records)
    .progress((progress) => options.onProgress?.(progress), { everyMs: 500 })
    .chunkedByTime(1000, { maxSize: batchSize })
    .mapConcurrent(
      async (batch, { signal }) => {
        await send(to, { method: 'POST', body: JSON.stringify(batch), signal });
        return batch.length;
      },
      { concurrency, ordered: false, signal: options.signal },
    )
    .sum();
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  await using server = await startRecordServer({ total: 2500, pageSize: 60, latency: 20 });
  const written = await copyRecords(server.url, server.url, {
    onProgress: ({ count, rate }) => console.log(`${count} read, ${rate.toFixed(0)} a second`),
  });
  console.log(`${written} records written in ${server.batches.length} batches`);
}
