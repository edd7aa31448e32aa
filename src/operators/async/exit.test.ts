import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// Any timer left behind would hold the process for an hour.
const PROGRAM = `
  import { channel, seq, sleep, toArray } from '../../index.ts';
  const HOUR = 3_600_000;
  const stages = [
    (items) => items.timeout(HOUR),
    (items) => items.timeLimited(HOUR),
    (items) => items.debounce(HOUR),
    (items) => items.chunkedByTime(HOUR),
    (items) => items.rateLimit(1, HOUR),
    (items) => items.timeout(HOUR).prefetch(4).merge(seq(channel()).timeout(HOUR)),
    (items) => items.mapConcurrent((_, { signal }) => sleep(HOUR, { signal })),
  ];
  const endings = [
    (source, items) => items.return(),
    (source, items, controller) => controller.abort(),
    (source, items) => (source.fail(new Error()), sleep(1).then(() => items.return())),
  ];
  let runs = 0;
  for (const stage of stages) {
    for (const end of endings) {
      const [source, controller] = [channel(), new AbortController()];
      [1, 2].forEach(source.trySend);
      const items = stage(seq(source)).withSignal(controller.signal);
      const reading = toArray(items).catch(() => undefined);
      await sleep(1);
      await end(source, items, controller);
      await reading;
      runs++;
    }
  }
  // Nor does one that is dropped between two reads.
  for (const stage of stages.slice(0, 2)) {
    await stage(seq([1, 2]).toAsync().map(() => sleep(1))).next();
    runs++;
  }
  console.log(runs);
`;

test('no timer outlives its pipeline, so the process exits by itself', async () => {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const options = { input: outputFiles[0].text, encoding: 'utf8', timeout: 60_000 };
  const result = spawnSync(process.execPath, ['--input-type=module'], options);
  expect(result).toMatchObject({ status: 0, stdout: '23\n', stderr: '' });
});
