import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { some } from 'iterloom';

/** Starts a Redis server that stores nothing on disk and listens only on a Unix socket. */
export async function startRedis(socket: string): Promise<ChildProcess> {
  const args = ['--port', '0', '--unixsocket', socket, '--save', '', '--dir', dirname(socket)];
  const server = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  await once(server, 'spawn').catch((cause: unknown) => {
    throw new Error('cannot run redis-server; on Debian: apt-get install redis-server', { cause });
  });
  const log = createInterface({ input: server.stdout });
  if (!(await some(log, (line) => /ready to accept connections/i.test(line)))) {
    throw new Error('redis-server ended before it was ready');
  }
  server.stdout.resume();
  return server;
}
