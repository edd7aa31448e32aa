import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { fromHttp, loadConfig, loadConfigSync, optional } from '../index.ts';
import { failure } from '../../../test/support/config-failure.js';

async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
const answer = (status, headers, body) =>
  serve((_, response) => response.writeHead(status, headers).end(body));

async function echo(request, response) {
  const { method, url, headers } = request;
  const body = await text(request);
  response.end(
    JSON.stringify({ method, url, body, key: headers['x-key'], auth: headers.authorization }),
  );
}

test('sends the method, headers, body, query and credentials', async () => {
  const url = `${(await serve(echo)).replace('//', '//me:p%40ss@')}/a?b=1`;
  const source = fromHttp(url, { method: 'POST', headers: { 'X-Key': 'k' }, body: 'hi' });
  const auth = `Basic ${btoa('me:p@ss')}`;
  expect(await loadConfig(source)).toEqual({
    method: 'POST',
    url: '/a?b=1',
    body: 'hi',
    key: 'k',
    auth,
  });
  expect(() => loadConfigSync(source)).toThrow(/use loadConfig/);
});

test('takes the format from the content type, the extension or the content', async () => {
  const latin = { 'content-type': 'application/toml; charset=ISO-8859-1' };
  const url = await answer(200, latin, Buffer.from('A=1\nb="é"', 'latin1'));
  expect(await loadConfig(fromHttp(url))).toEqual({ A: 1, b: 'é' });
  const plain = await answer(200, {}, 'A=1');
  expect(await loadConfig(fromHttp(`${plain}/a.toml`))).toEqual({ A: 1 });
  expect(await loadConfig(fromHttp(plain))).toEqual({ A: '1' });
  expect(await loadConfig(fromHttp(await answer(204)))).toEqual({});
  const page = await answer(200, { 'content-type': 'text/html' }, '<p>Note: log in</p>');
  expect((await failure(fromHttp(page))).message).toContain('HTML page');
});

test('only 404 and 410 are absent, and no error shows a secret', async () => {
  expect(await loadConfig(optional(fromHttp(await answer(404))))).toEqual({});
  const url = await answer(500, {}, 'hunter2');
  const secret = `${url.replace('//', '//hunter2:hunter2@')}/a?token=hunter2`;
  const error = await failure(optional(fromHttp(secret, { headers: { a: 'hunter2' } })));
  expect(error).toMatchObject({ source: `${url}/a`, status: 500 });
  expect(inspect(error)).not.toContain('hunter2');
  expect(() => fromHttp('ftp://me:hunter2@127.0.0.1')).toThrow(
    /^fromHttp: url must be an http: or https: URL$/,
  );
  expect(() => fromHttp(url, { headers: { a: 'hunter2\nx' } })).toThrow(/without line breaks$/);
  expect(() => fromHttp(url, { body: 'a' })).toThrow(/GET/);
});

test('headers follow a redirect only within the origin', async () => {
  const other = await serve(echo);
  const moves = {
    '/same': [307, '/end'],
    '/other': [302, other],
    '/loop': [301, '/loop'],
    '/data': [302, 'data:,{}'],
  };
  const url = await serve((request, response) => {
    const [status, location] = moves[request.url] ?? [];
    return status ? response.writeHead(status, { location }).end() : echo(request, response);
  });
  const source = (path) =>
    fromHttp(url + path, { method: 'POST', body: 'b', headers: { 'x-key': 'k' } });
  expect(await loadConfig(source('/same'))).toEqual({
    method: 'POST',
    url: '/end',
    body: 'b',
    key: 'k',
  });
  expect(await loadConfig(source('/other'))).toEqual({ method: 'GET', url: '/', body: '' });
  expect((await failure(source('/loop'))).message).toContain('more than 20 times');
  expect((await failure(source('/data'))).message).toContain('invalid or less secure');
});

test('a stall before or in the body times out, and a cut one fails', async () => {
  for (const handler of [() => {}, (_, response) => response.write('a: 1\n')]) {
    const error = await failure(fromHttp(await serve(handler), { timeout: 50 }));
    expect(error.message).toContain('timed out after 50 ms');
  }
  const cut = await serve((_, response) => response.write('a: 1\n', () => response.destroy()));
  expect((await failure(fromHttp(cut))).code).toBe('ERR_CONFIG_UNREADABLE');
});

test('an abort gives its reason', async () => {
  const controller = new AbortController();
  const url = await serve(() => controller.abort('enough'));
  await expect(loadConfig(fromHttp(url), { signal: controller.signal })).rejects.toBe('enough');
});

test('a body past the limit is dropped, be it declared, endless or zipped', async () => {
  let closed;
  const endless = await serve((_, response) => {
    closed = once(response, 'close');
    const more = () => response.write(' '.repeat(65_536));
    response.on('drain', more);
    more();
  });
  const declared = await serve((_, response) =>
    response.writeHead(200, { 'content-length': 1e9 }).write(' '),
  );
  const zipped = await answer(200, { 'content-encoding': 'gzip' }, gzipSync(' '.repeat(1e6)));
  for (const url of [endless, declared, zipped]) {
    expect((await failure(fromHttp(url, { maxBytes: 200_000 }))).code).toBe('ERR_CONFIG_LIMIT');
  }
  await closed;
});

test.for([
  ['application/json; charset=ISO-8859-1', 'utf8'],
  ['application/json; charset=ISO-8859-1', 'latin1'],
  ['application/json; charset=utf8mb4', 'utf8'],
  ['application/json; charset=utf-16', 'utf8'],
  ['text/plain; charset=ISO-8859-1', 'utf8'],
  ['application/yaml; charset=utf8mb4', 'utf8'],
])('reads %s sent as %s', async ([type, encoding]) => {
  const url = await answer(200, { 'content-type': type }, Buffer.from('{"a": "é"}', encoding));
  expect(await loadConfig(fromHttp(url))).toEqual({ a: 'é' });
});

test.for([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
  ['deflate, gzip', (body) => gzipSync(deflateSync(body))],
])('a %s body must be whole', async ([coding, compress]) => {
  const whole = compress(Array.from({ length: 300 }, (_, n) => `k${n}: ${n}\n`).join(''));
  const source = async (body) => fromHttp(await answer(200, { 'content-encoding': coding }, body));
  expect(Object.keys(await loadConfig(await source(whole)))).toHaveLength(300);
  for (const end of [whole.length >> 1, -1]) {
    expect((await failure(await source(whole.subarray(0, end)))).code).toBe(
      'ERR_CONFIG_UNREADABLE',
    );
  }
});

test('a redirect changes the method and the body as fetch does', async () => {
  const url = await serve(async (request, response) => {
    const { method, url, headers } = request;
    if (url !== '/') return response.writeHead(Number(url.slice(1)), { location: '/' }).end();
    response.end(
      JSON.stringify({ method, body: await text(request), type: headers['content-type'] }),
    );
  });
  for (const status of [301, 302, 303, 307, 308]) {
    for (const method of ['post', 'PUT', 'DELETE']) {
      const init = { method, body: 'b', headers: { 'content-type': 'a/b' } };
      const expected = await (await fetch(`${url}/${status}`, init)).json();
      expect(await loadConfig(fromHttp(`${url}/${status}`, init))).toEqual(expected);
    }
  }
});

test('part of a document is refused, unless it is all of it', async () => {
  const part = (size) => answer(206, { 'content-range': `bytes 0-7/${size}` }, 'port: 80');
  expect((await failure(fromHttp(await part(100)))).message).toContain('only part');
  expect(await loadConfig(fromHttp(await part(8)))).toEqual({ port: 80 });
});

test.for([
  ['application/toml', 'city = "Köln"'],
  ['application/yaml', 'city: Köln'],
])('%s is Unicode, whatever its charset', async ([type, body]) => {
  const url = await answer(200, { 'content-type': `${type}; charset=iso-8859-1` }, body);
  expect(await loadConfig(fromHttp(url))).toEqual({ city: 'Köln' });
});

test('a Location in raw UTF-8 leads where it leads fetch', async () => {
  const url = await serve((request, response) => {
    if (request.url !== '/') return echo(request, response);
    response.writeHead(302, { location: Buffer.from('/köln').toString('latin1') }).end();
  });
  expect(await loadConfig(fromHttp(url))).toMatchObject({ url: '/k%C3%B6ln' });
});
