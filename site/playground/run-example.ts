import { compile } from './compile.ts';
import type { Output } from './output.ts';
import { startSandbox } from './sandbox.ts';

const LIMIT_SECONDS = 10;
const ADVICE = 'If a source is endless, limit it with take().';

interface Run {
  print: (output: Output) => void;
  signal: AbortSignal;
  /** Called when everything has loaded. */
  onStart?: () => void;
}

let runner: string | undefined;

async function loadRunner(): Promise<string> {
  const response = await fetch(new URL('runner.js', import.meta.url));
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return response.text();
}

/**
 * Runs TypeScript on the built library, and resolves when its last statement has run. Its timers
 * may print for longer: until `signal` aborts, or the time limit.
 */
export async function runExample(source: string, { print, signal, onStart }: Run): Promise<void> {
  const [program, script] = await Promise.all([compile(source), runner ?? loadRunner()]);
  runner = script;
  if (signal.aborted) return;
  if ('kind' in program) return print(program);

  await new Promise<void>((resolve) => {
    let isFinished = false;
    const stop = (): void => {
      clearTimeout(limit);
      endSandbox();
      resolve();
    };
    const fail = (text: string): void => {
      print({ kind: 'error', text: `${text} ${ADVICE}` });
      stop();
    };
    const expire = (): void =>
      isFinished ? stop() : fail(`Stopped after ${LIMIT_SECONDS} seconds.`);
    const endSandbox = startSandbox({
      script,
      program,
      onCrash: () => fail('Stopped: the example ran out of memory.'),
      receive(message) {
        if (message === 'started') onStart?.();
        else if (message !== 'finished') print(message);
        else {
          isFinished = true;
          resolve();
        }
      },
    });
    const limit = setTimeout(expire, LIMIT_SECONDS * 1000);
    signal.addEventListener('abort', stop);
  });
}
