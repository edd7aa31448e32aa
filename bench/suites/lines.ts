import { createReadStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createGunzip, gzipSync } from 'node:zlib';
import { workload } from '../harness/workload.ts';
import { LOG_SIZE, serverLog } from '../inputs/server-log.ts';

function writeLog(folder: string, data: string | Buffer): string {
  const path = join(folder, 'server.log');
  writeFileSync(path, data);
  return path;
}

const readline = (input: NodeJS.ReadableStream): AsyncIterable<string> =>
  createInterface({ input, crlfDelay: Infinity });

const isError = (line: string): boolean => line.includes(' ERROR ');
const bytesSent = (line: string): number => Number(line.slice(line.lastIndexOf(' ') + 1));

async function totalLength(lines: AsyncIterable<string>): Promise<number> {
  let total = 0;
  for await (const line of lines) total += line.length;
  return total;
}

const common = { sizes: [LOG_SIZE], runs: 5 };

/** `for await` over every line of a log, stored as `store` makes it and read by Node with `open`. */
const forAwait = (
  name: string,
  store: (log: string) => string | Buffer,
  open: (path: string) => NodeJS.ReadableStream,
  atMost?: number,
) =>
  workload({
    ...common,
    name,
    input: (size, folder) => writeLog(folder, store(serverLog(size))),
    contenders: {
      async 'iterloom lines'() {
        const { lines } = await import('iterloom/fs');
        return (path) => totalLength(lines(path));
      },
      async 'iterloom linesSync'() {
        const { linesSync } = await import('iterloom/fs');
        return (path) => {
          let total = 0;
          for (const line of linesSync(path)) total += line.length;
          return total;
        };
      },
      readline: () => (path) => totalLength(readline(open(path))),
    },
    targets: atMost ? [{ of: 'iterloom lines', atMost }] : [],
  });

export default [
  workload({
    ...common,
    name: 'lines, filter, map, sum over a log',
    input: (size, folder) => writeLog(folder, serverLog(size)),
    contenders: {
      async iterloom() {
        const [{ seq }, { lines }] = await Promise.all([import('iterloom'), import('iterloom/fs')]);
        return (path) => seq(lines(path)).filter(isError).map(bytesSent).sum();
      },
      async 'iterloom, mixed'() {
        const { lines } = await import('iterloom/fs');
        const seq = await (await import('../pipelines/mixed-seq.ts')).mixedSeq();
        return (path) => seq(lines(path)).filter(isError).map(bytesSent).sum();
      },
      readline: () => async (path) => {
        let total = 0;
        for await (const line of readline(createReadStream(path))) {
          if (isError(line)) total += bytesSent(line);
        }
        return total;
      },
    },
    targets: [{ of: 'iterloom, mixed', atMost: 1 / 2.5 }],
  }),
  forAwait('for await over a log', (log) => log, createReadStream, 1 / 2),
  forAwait(
    'for await over a log with CRLF and Cyrillic',
    (log) => log.replaceAll('\n', '\r\n').replaceAll('items', 'товары'),
    createReadStream,
  ),
  forAwait(
    'for await over a gzipped log',
    (log) => gzipSync(log, { level: 1 }),
    (path) => createReadStream(path).pipe(createGunzip()),
  ),
];
