import type { Compiled } from './compile.ts';

export interface Output {
  /** `thrown` is an error that the example announces, and `error` one that ends it. */
  kind: 'value' | 'thrown' | 'log' | 'error';
  text: string;
  line?: number;
}

const LIMIT_SECONDS = 10;
const NOT_LOADED = 'The playground could not be loaded. Check your connection, and run it again.';

const start = (name: string): Worker =>
  new Worker(new URL(`${name}.js`, import.meta.url), { type: 'module' });

let compiler: Worker | undefined;

function compile(source: string): Promise<Compiled> {
  const worker = (compiler ??= start('compiler'));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Compiled>) => resolve(data);
    worker.addEventListener('error', () => {
      compiler = undefined;
      resolve({ error: NOT_LOADED });
    });
    worker.postMessage(source, [port2]);
  });
}

/**
 * Runs TypeScript on the built library, and resolves when its last statement has run. Its timers
 * may print for longer: until `signal` aborts, or the time limit.
 */
export async function runExample(
  source: string,
  print: (output: Output) => void,
  signal: AbortSignal,
): Promise<void> {
  const compiled = await compile(source);
  if (signal.aborted) return;
  if ('error' in compiled) return print({ kind: 'error', text: compiled.error });

  const runner = start('runner');
  await new Promise<void>((resolve) => {
    let isFinished = false;
    const stop = (): void => {
      runner.terminate();
      resolve();
    };
    const fail = (text: string): void => {
      if (!signal.aborted) print({ kind: 'error', text });
      stop();
    };
    const expire = (): void =>
      isFinished ? stop() : fail(`Stopped after ${LIMIT_SECONDS} seconds.`);
    signal.addEventListener('abort', stop);
    runner.onerror = ({ message }) => fail(message || NOT_LOADED);
    runner.onmessage = ({ data }: MessageEvent<Output | 'started' | 'finished'>) => {
      if (data === 'started') setTimeout(expire, LIMIT_SECONDS * 1000);
      else if (data !== 'finished') print(data);
      else {
        isFinished = true;
        resolve();
      }
    };
    runner.postMessage(compiled.module);
  });
}
