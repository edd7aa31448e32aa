/** A request, in parts that a redirect can change. */
export interface Call {
  url: URL;
  method: string;
  headers: Headers;
  body?: string;
}

export interface RedirectRules {
  /** Makes one request. */
  send: (url: URL, init: RequestInit) => Promise<Response>;
  /** Headers that hold no secret, and so go to any origin. */
  publicHeaders?: readonly string[];
  /** Whether an https: address may lead to an http: one. */
  mayDowngrade?: boolean;
}

/** The Fetch standard's limit. */
const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];
const BODY_HEADERS = /^content-(encoding|language|length|location|type)$/;

export function httpUrl(text: string, base?: URL): URL | undefined {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** A header has one character for each byte, and `URL` would encode raw UTF-8 a second time. */
function escapeBytes(location: string): string {
  const isDecoded = /[\u0100-\uffff]/.test(location);
  if (isDecoded) return location;
  return location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

const onlyHeaders = (headers: Headers, isKept: (name: string) => boolean): Headers =>
  new Headers([...headers].filter(([name]) => isKept(name)));

/** The request that follows a redirect. The method and body change as the Fetch standard says. */
function redirected(call: Call, status: number, url: URL, publicHeaders: readonly string[]): Call {
  const method = call.method.toUpperCase();
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
  const next = becomesGet ? { method: 'GET', body: undefined } : call;
  const headers = onlyHeaders(call.headers, (name) =>
    BODY_HEADERS.test(name) && call.body !== undefined
      ? !becomesGet
      : url.origin === call.url.origin || publicHeaders.includes(name),
  );
  return { ...next, url, headers };
}

/**
 * A browser hides where a redirect leads, so it must follow by itself. It can be held to the page's
 * origin. Beyond that, the only secret that it keeps from other origins is `Authorization`.
 */
async function followInBrowser({ url, ...init }: Call, rules: RedirectRules): Promise<Response> {
  const { send, publicHeaders = [] } = rules;
  const isSafe = (name: string): boolean =>
    name === 'authorization' || publicHeaders.includes(name);
  const sendSafe = (): Promise<Response> =>
    send(url, { ...init, headers: onlyHeaders(init.headers, isSafe) });
  if ([...init.headers.keys()].every(isSafe)) return sendSafe();
  return send(url, { ...init, mode: 'same-origin' }).catch(sendSafe);
}

/** Follows redirects by hand, since `fetch` would carry a header such as `X-Api-Key` anywhere. */
export async function followRedirects(first: Call, rules: RedirectRules): Promise<Response> {
  const { send, publicHeaders = [], mayDowngrade = false } = rules;
  let call = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const { url: from, ...init } = call;
    const response = await send(from, { ...init, redirect: 'manual' });
    if (response.type === 'opaqueredirect') return followInBrowser(call, rules);
    const location = response.headers.get('location');
    if (location === null || !REDIRECTS.includes(response.status)) return response;
    await response.body?.cancel();
    const url = httpUrl(escapeBytes(location), from);
    if (!url || (!mayDowngrade && from.protocol === 'https:' && url.protocol === 'http:')) {
      throw new Error('it redirects to an address that is invalid or less secure');
    }
    url.username = url.password = '';
    call = redirected(call, response.status, url, publicHeaders);
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}
