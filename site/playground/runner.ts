// The worker that runs one compiled example, so that an endless loop cannot freeze the page.
import { inspect } from 'node-inspect-extracted';
import type { Output } from './run-example.ts';

const MOST_OUTPUTS = 200;
const MOST_CHARACTERS = 5000;

let count = 0;

function send(kind: Output['kind'], whole: string, line?: number): void {
  const text = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
  if (++count <= MOST_OUTPUTS || kind === 'error') postMessage({ kind, text, line });
  else if (count === MOST_OUTPUTS + 1) postMessage({ kind: 'log', text: '… and more' });
}

const show = (value: unknown): string => inspect(value, { depth: 6, breakLength: 72 });
const showError = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : show(error);

const $report = {
  value(line: number, value: unknown, isClaimed: boolean): void {
    if (isClaimed || value !== undefined) send('value', show(value), line);
  },
  thrown: (line: number, error: unknown): void => send('thrown', showError(error), line),
};
Object.assign(globalThis, { $report });

for (const method of ['log', 'info', 'warn', 'error', 'debug'] as const) {
  console[method] = (...values: unknown[]) =>
    send('log', values.map((one) => (typeof one === 'string' ? one : show(one))).join(' '));
}

addEventListener('unhandledrejection', ({ reason }) => send('error', showError(reason)));

addEventListener('message', async ({ data }: MessageEvent<string>) => {
  const address = URL.createObjectURL(new Blob([data], { type: 'text/javascript' }));
  postMessage('started');
  try {
    await import(address);
  } catch (error) {
    send('error', showError(error));
  }
  postMessage('finished');
});
