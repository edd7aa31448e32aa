// A small API for paged-api.ts to talk to: GET gives a page of records, and POST stores a batch.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { range, sleep } from 'iterloom';

export interface RecordServerOptions {
  total: number;
  pageSize: number;
  latency?: number;
  /** Sees each request first, and returns true if it takes that one over. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
}

export interface RecordServer extends AsyncDisposable {
  url: URL;
  batches: unknown[];
}

export async function startRecordServer(options: RecordServerOptions): Promise<RecordServer> {
  const { total, pageSize, latency = 0, intercept } = options;
  const batches: unknown[] = [];

  async function answer(request: IncomingMessage): Promise<object> {
    await sleep(latency);
    if (request.method === 'POST') return { batch: batches.push(await json(request)) };
    const start = Number(new URLSearchParams(request.url?.split('?')[1]).get('start'));
    const stop = Math.min(start + pageSize, total);
    const records = Array.from(range(start, stop), (id) => ({ id }));
    return { records, next: stop < total ? `?start=${stop}` : null };
  }

  const server = createServer((request, response) => {
    if (intercept?.(request, response)) return;
    answer(request).then(
      (body) => response.end(JSON.stringify(body)),
      (error: unknown) => response.writeHead(400).end(String(error)),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/records`),
    batches,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
