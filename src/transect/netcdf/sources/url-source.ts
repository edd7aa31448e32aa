import { isError } from '../../../errors/is-error.ts';
import { contentRange, PARTIAL_CONTENT } from '../../../http/content-range.ts';
import { followRedirects } from '../../../http/follow-redirects.ts';
import { badFile } from '../netcdf-error.ts';
import { type ByteSource, bytesSource } from './byte-source.ts';

/** The first request asks for this much, which holds the header of most files. */
const FIRST_BYTES = 2 ** 16;
const OUT_OF_RANGE = 416;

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
    response = await followRedirects(
      // A request resolves an address that is relative to a page.
      { url: new URL(new Request(url).url), method: range ? 'GET' : 'HEAD', headers: sent },
      {
        send: (to, init) => fetch(to, { ...init, signal }),
        publicHeaders: ['range'],
        mayDowngrade: true,
      },
    );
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

const versionOf = (reply: Reply): string =>
  `${contentRange(reply.headers).size} ${reply.headers.get('etag') ?? reply.headers.get('last-modified') ?? ''}`;

/** Reads with HTTP range requests. A server that ignores the first one sends the whole file. */
export async function urlSource(url: string, options: RequestOptions): Promise<ByteSource> {
  const first = await request(url, options, [0, FIRST_BYTES]);
  if (first.status === OUT_OF_RANGE) return bytesSource(new Uint8Array());
  if (first.status !== PARTIAL_CONTENT) return bytesSource(first.body);
  const otherBytes = (): Error =>
    badFile(`${labelOf(url)} sent other bytes than those that were asked for`);
  if (contentRange(first.headers).first > 0) throw otherBytes();

  // A page from another origin sees Content-Range only if the server exposes it.
  const size =
    contentRange(first.headers).size ||
    Number((await request(url, options)).headers.get('content-length'));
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
      if (reply.status !== PARTIAL_CONTENT || versionOf(reply) !== versionOf(first)) {
        throw badFile(`${labelOf(url)} changed while it was being read`);
      }
      const from = contentRange(reply.headers).first;
      const { length } = reply.body;
      const isMisplaced = !Number.isNaN(from) && from !== offset + done;
      if (isMisplaced || length === 0 || length > target.length - done) throw otherBytes();
      target.set(reply.body, done);
      done += length;
    }
  }
  return { size, isAsync: true, read };
}
