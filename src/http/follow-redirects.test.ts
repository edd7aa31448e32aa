import { readNetcdf } from 'iterloom/transect';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { dataset, variable } from '../../test/support/datasets.ts';
import { classicFile } from '../../test/support/netcdf.ts';

async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("readNetcdf keeps the caller's headers from another origin", async () => {
  const seen = [];
  const note = ({ headers }) => seen.push([headers['x-key'], 'range' in headers]);
  const mirror = await serve((request, response) => {
    note(request);
    response.end(classicFile(dataset({ t: variable({ x: 1 }, [5]) })));
  });
  const home = await serve((request, response) => {
    note(request);
    response.writeHead(307, { location: request.url === '/a' ? '/b' : mirror }).end();
  });
  const { variables } = await readNetcdf(new URL(`${home}/a`), { headers: { 'x-key': 'k' } });
  expect([...variables.t.data]).toEqual([5]);
  expect(seen).toEqual([
    ['k', true],
    ['k', true],
    [undefined, true],
  ]);
});
