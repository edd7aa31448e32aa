import { unescape } from 'node:querystring';
import { LONGEST_TIMER_MS } from '../../engine/timer.ts';
import { checkNumber } from '../../errors/checks.ts';
import { step } from '../../fs/steps.ts';
import { contentRange, PARTIAL_CONTENT } from '../../http/content-range.ts';
import { type Call, followRedirects, httpUrl } from '../../http/follow-redirects.ts';
import { ConfigError, type ConfigErrorOptions, messageOf } from '../config-error.ts';
import {
  type ConfigFormat,
  contentOptions,
  type ContentOptions,
  type Reading,
} from '../formats/content-options.ts';
import { readingOfName } from '../formats/file-names.ts';
import { pastLimit } from '../limits.ts';
import type { Table } from '../setting.ts';
import { type ConfigSource, LayeredSource, type Loading, needsWaiting } from '../source.ts';
import { CompressedBody } from './compressed-body.ts';
import { readContent } from './read-content.ts';
import { responseEncoding } from './response-encoding.ts';

/** Options of {@link fromHttp}. */
export interface FromHttpOptions extends ContentOptions {
  /** The default is `'GET'`. */
  method?: string | undefined;
  /** After a redirect to another origin, only those that describe the body are sent on. */
  headers?: Readonly<Record<string, string>> | [string, string][] | Headers | undefined;
  /** The request's body. */
  body?: string | undefined;
  /** Milliseconds for the whole exchange, redirects and body included. The default is 10,000. */
  timeout?: number | undefined;
}

/** The runtime's own errors for these arguments would quote them. */
function toCall(given: string | URL, { method = 'GET', headers, body }: FromHttpOptions): Call {
  const url = httpUrl(String(given));
  if (!url) throw new TypeError('fromHttp: url must be an http: or https: URL');
  let call: Call;
  try {
    call = { url, method, headers: new Headers(headers), body };
  } catch {
    throw new TypeError('fromHttp: headers must have valid names, and values without line breaks');
  }
  if ((url.username || url.password) && !call.headers.has('authorization')) {
    const credentials = Buffer.from(unescape(`${url.username}:${url.password}`));
    call.headers.set('authorization', `Basic ${credentials.toString('base64')}`);
  }
  url.username = url.password = '';
  try {
    new Request(url, { method, body });
  } catch (error) {
    throw new TypeError(`fromHttp: ${messageOf(error)}`, { cause: error });
  }
  return call;
}

async function exchange(
  call: Call,
  signal: AbortSignal,
  maxBytes: number,
): Promise<[Response, CompressedBody]> {
  let compressed = new CompressedBody(maxBytes);
  const send = (url: URL, init: RequestInit): Promise<Response> => {
    compressed = new CompressedBody(maxBytes);
    return fetch(url, { ...init, ...compressed.fetchOptions(), signal });
  };
  const response = await followRedirects(call, { send });
  if (response.status === PARTIAL_CONTENT && !call.headers.has('range')) {
    const { first, last, size } = contentRange(response.headers);
    const isWhole = first === 0 && last === size - 1;
    if (!isWhole) throw new Error('the server sent only part of the document (status 206)');
  }
  return [response, compressed];
}

async function readBody(
  response: Response,
  compressed: CompressedBody,
  source: string,
  reading: Reading,
): Promise<Buffer> {
  const { status, headers } = response;
  if (!response.ok) {
    const code = status === 404 || status === 410 ? 'ERR_CONFIG_ABSENT' : 'ERR_CONFIG_UNREADABLE';
    throw new ConfigError(`the server answered with status ${status}`, { source, code, status });
  }
  const tooLarge = (): Error => pastLimit('maxBytes', reading, { source });
  if (Number(headers.get('content-length')) > reading.maxBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((total += chunk.length) > reading.maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return compressed.content(Buffer.concat(chunks), headers.get('content-encoding'), tooLarge);
}

/** Adds what the response says of its format and encoding to the user's options, which win. */
function readingOf(response: Response, bytes: Buffer, source: string, own: Reading): Reading {
  const type = response.headers.get('content-type')?.toLowerCase() ?? '';
  const isPage =
    type.startsWith('text/html') && bytes.toString('utf8', 0, 256).trimStart().startsWith('<');
  if (isPage && typeof own.format !== 'function') {
    throw new ConfigError('the server answered with an HTML page', { source });
  }
  const format =
    own.format ?? (/^[^;]*(json5?|yaml|toml)/.exec(type)?.[1] as ConfigFormat | undefined);
  const reading = {
    ...own,
    ...(format ? { format } : readingOfName(new URL(response.url).pathname)),
  };
  return { encoding: responseEncoding(type, bytes, reading), ...reading };
}

/**
 * Settings from an HTTP response. Its content type gives the format, else the URL's extension, else
 * the content. A status outside 2xx is an error, and 404 and 410 count as absent. Credentials in
 * the URL are sent as basic authentication; neither they nor the query appear in any message.
 *
 * Memory: the whole response, up to `maxBytes`, and its settings, during a load.
 *
 * @tasks remote configuration
 *
 * @example
 * ```ts
 * import { once } from 'node:events';
 * import { createServer } from 'node:http';
 * import type { AddressInfo } from 'node:net';
 * import { fromHttp, loadConfig } from 'iterloom/config';
 *
 * const server = createServer((_, response) => response.end('{"workers": 4}'));
 * await once(server.listen(0, '127.0.0.1'), 'listening');
 * const { port } = server.address() as AddressInfo;
 *
 * await loadConfig(fromHttp(`http://127.0.0.1:${port}/app`)); // => { workers: 4 }
 * server.close();
 * ```
 */
export function fromHttp(url: string | URL, options: FromHttpOptions = {}): ConfigSource {
  const own = contentOptions('fromHttp', options);
  const { timeout = 10_000 } = options;
  if (timeout !== Infinity) checkNumber('fromHttp', 'timeout', timeout, 1);
  const call = toCall(url, options);
  const source = call.url.origin + call.url.pathname;

  const request = async (loading: Loading): Promise<Table[]> => {
    const { signal, limits, onRemote } = loading;
    const reading = { ...limits, ...own };
    onRemote?.();
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, Math.min(timeout, LONGEST_TIMER_MS));
    signal?.addEventListener('abort', abort);
    try {
      const [response, compressed] = await exchange(call, controller.signal, reading.maxBytes);
      const bytes = await readBody(response, compressed, source, reading);
      return readContent(bytes, { source }, readingOf(response, bytes, source, reading), loading);
    } catch (cause) {
      signal?.throwIfAborted();
      if (cause instanceof ConfigError) throw cause;
      const details: ConfigErrorOptions = { source, code: 'ERR_CONFIG_UNREADABLE', cause };
      if (controller.signal.aborted)
        throw new ConfigError(`timed out after ${timeout} ms`, details);
      // `fetch` keeps the reason in its cause, and one for several addresses has only a code.
      const isFromFetch = (cause as Error).name === 'TypeError';
      const reason = ((isFromFetch ? (cause as Error).cause : undefined) ??
        cause) as NodeJS.ErrnoException;
      throw new ConfigError(
        `the request failed: ${reason.message || String(reason.code)}`,
        details,
      );
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      // Frees the connection of a body that was not read to its end.
      abort();
    }
  };
  const refuse = (): never => {
    throw needsWaiting(source);
  };
  return new LayeredSource(source, (loading) => step(refuse, () => request(loading)));
}
