// Runs a handler in workerd, the runtime of Cloudflare Workers, without its Node compatibility.
import { deepStrictEqual } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { decodeCsv, decodeEvents, decodeLines, decodeNdjson } from '../../dist/formats/index.js';
import { first, seq } from '../../dist/index.js';

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "handler.js", esModule = embed "handler.js")],
    compatibilityDate = "2025-01-01"))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`;

const folder = mkdtempSync(join(tmpdir(), 'iterloom-'));
buildSync({ entryPoints: ['handler.js'], bundle: true, format: 'esm', outdir: folder });
writeFileSync(join(folder, 'config.capnp'), CONFIG);
const binary = createRequire(import.meta.url)('workerd').default;
const server = spawn(binary, ['serve', 'config.capnp', '--control-fd=3'], {
  cwd: folder,
  stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
});
try {
  const { value } = await decodeNdjson(server.stdio[3]).next();
  const url = `http://127.0.0.1:${value.port}`;
  const numbers = Array.from({ length: 100_000 }, (_, n) => n);
  const text = `n,note\n${numbers.map((n) => `${n},a note\n`).join('')}`;
  for (const body of [text, gzipSync(text)]) {
    const rows = decodeCsv(await fetch(url, { method: 'POST', body }), {
      types: { twice: 'integer' },
    });
    deepStrictEqual(
      await seq(rows)
        .map((row) => row.twice / 2)
        .toArray(),
      numbers,
    );
  }
  const { event, data } = await first(decodeEvents(await fetch(url)));
  deepStrictEqual([event, data], ['greeting', 'hello\nworld']);
  const comments = seq(decodeLines(await fetch(url))).filter((line) => line === ':');
  deepStrictEqual(await comments.take(2).toArray(), [':', ':']);
  const endless = await fetch(url, { method: 'DELETE', signal: AbortSignal.timeout(10_000) });
  deepStrictEqual(await endless.text(), 'TimeoutError');
  console.log('CSV was streamed in and out, and events came while their source was quiet');
} finally {
  server.kill('SIGKILL');
  rmSync(folder, { recursive: true });
}
