import { isError } from '../../../errors/is-error.ts';
import { badFile } from '../netcdf-error.ts';
import { type ByteSource, bytesSource } from './byte-source.ts';

/** The first request asks for this much, which holds the header of most files. */
const FIRST_BYTES = 2 ** 16;
const [PARTIAL, OUT_OF_RANGE] = [206, 416];

export interface RequestOptions {
  headers?: Record<string, string> | undefined;
  signal?: AbortSignal | undefined;
}

interface Reply {
  status: number;
  headers: Headers;
  body: Uint8Array;
}

/** Without its query and password, which may be secret. */
const labelOf = (url: string): string =>
  url
    .replace(/[?#].*/s, '')
    .replace(/\/\/[^/]*@/, '//')
    .slice(0, 200);

async function request(
  url: string,
  { headers, signal }: RequestOptions,
  range?: [from: number, to: number],
): Promise<Reply> {
  const sent = new Headers(headers);
  if (range) sent.set('range', `bytes=${range[0]}-${range[1] - 1}`);
  let response: Response;
  try {
    response = await fetch(url, { method: range ? 'GET' : 'HEAD', headers: sent, signal });
    const { ok, status } = response;
    if (ok || status === OUT_OF_RANGE) {
      const body = new Uint8Array(await response.arrayBuffer());
      return { status, headers: response.headers, body };
    }
    await response.body?.cancel();
  } catch (error) {
    signal?.throwIfAborted();
    const reason = isError(error) && isError(error.cause) ? error.cause : error;
    throw badFile(
      `could not fetch ${labelOf(url)} (${String(reason).replaceAll(url, labelOf(url))})`,
      error,
    );
  }
  throw badFile(`${labelOf(url)} answered ${response.status} ${response.statusText}`.trim());
}

/** The first byte that a reply holds and the file's size, each NaN if the server does not say. */
function rangeOf({ headers }: Reply): { from: number; size: number } {
  const match = /(\d+)-\d+\/(\d+)?/.exec(headers.get('content-range') ?? '');
  return { from: Number(match?.[1]), size: Number(match?.[2]) };
}

const versionOf = (reply: Reply): string =>
  `${rangeOf(reply).size} ${reply.headers.get('etag') ?? reply.headers.get('last-modified') ?? ''}`;

/** Reads with HTTP range requests. A server that ignores the first one sends the whole file. */
export async function urlSource(url: string, options: RequestOptions): Promise<ByteSource> {
  const first = await request(url, options, [0, FIRST_BYTES]);
  if (first.status === OUT_OF_RANGE) return bytesSource(new Uint8Array());
  if (first.status !== PARTIAL) return bytesSource(first.body);

  // A page from another origin sees Content-Range only if the server exposes it.
  const size =
    rangeOf(first).size || Number((await request(url, options)).headers.get('content-length'));
  if (!(size > 0)) throw badFile(`${labelOf(url)} does not say how large the file is`);

  async function read(offset: number, target: Uint8Array): Promise<void> {
    let done = 0;
    if (offset < first.body.length) {
      const known = first.body.subarray(offset, offset + target.length);
      target.set(known);
      done = known.length;
    }
    // A server may send less than it was asked for.
    while (done < target.length) {
      const reply = await request(url, options, [offset + done, offset + target.length]);
      if (reply.status !== PARTIAL || versionOf(reply) !== versionOf(first)) {
        throw badFile(`${labelOf(url)} changed while it was being read`);
      }
      const { from } = rangeOf(reply);
      const { length } = reply.body;
      const isMisplaced = !Number.isNaN(from) && from !== offset + done;
      if (isMisplaced || length === 0 || length > target.length - done) {
        throw badFile(`${labelOf(url)} sent other bytes than those that were asked for`);
      }
      target.set(reply.body, done);
      done += length;
    }
  }
  return { size, isAsync: true, read };
}
