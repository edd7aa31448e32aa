// The worker that runs one compiled example, so that an endless loop cannot freeze the page.
import type { Output, Program } from './output.ts';
import { isLazy, preview, show, showError, showTable } from './show.ts';

const MOST_OUTPUTS = 200;
const MOST_CHARACTERS = 5000;
/** The lines that the `Function` constructor puts before a body. */
const HEADER_LINES = 2;

type Library = Record<string, object>;

let count = 0;
/** The line of the outermost statement that is running. */
let reached: number | undefined;

function send(kind: Output['kind'], whole: string, line?: number): void {
  const text = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
  if (++count <= MOST_OUTPUTS) postMessage({ kind, text, line });
  else if (count === MOST_OUTPUTS + 1) {
    postMessage({ kind: 'notice', text: `Only the first ${MOST_OUTPUTS} outputs are shown.` });
  }
  if (count > MOST_OUTPUTS && kind === 'error') postMessage({ kind, text, line });
}

const $report = {
  reach: (line: number): void => void (reached = line),
  value(line: number, value: unknown, isClaimed: boolean): void {
    if (isClaimed || value !== undefined) send('value', show(value), line);
  },
  /** Nothing follows the last statement, so its iterator can be read without changing a result. */
  async last(line: number, value: unknown, isClaimed: boolean): Promise<void> {
    if (isLazy(value)) send('value', await preview(value), line);
    else $report.value(line, value, isClaimed);
  },
  thrown: (line: number, error: unknown): void => send('thrown', showError(error), line),
};

function captureConsole(): void {
  for (const method of ['log', 'info', 'warn', 'error', 'debug', 'dir'] as const) {
    console[method] = (...values: unknown[]) =>
      send('log', values.map((one) => (typeof one === 'string' ? one : show(one))).join(' '));
  }
  console.table = (data: unknown, columns?: string[]) => send('table', showTable(data, columns));
}

/** An entry point, which names a missing export as a real import would. */
function load(library: Library, name: string): object {
  if (!Object.hasOwn(library, name)) {
    throw new Error(`"${name}" cannot be imported here, only ${Object.keys(library).join(', ')}`);
  }
  return new Proxy(
    { ...library[name], __esModule: true, then: undefined },
    {
      get(entry, key) {
        if (typeof key === 'symbol' || key in entry) return Reflect.get(entry, key);
        throw new SyntaxError(`"${name}" has no export named ${key}`);
      },
    },
  );
}

async function run({ body, keepsLines }: Program, library: Library): Promise<void> {
  const fail = (error: unknown): void => {
    const frame = keepsLines && /example\.js:(\d+)/.exec((error as Error | null)?.stack ?? '');
    send('error', showError(error), frame ? Number(frame[1]) - HEADER_LINES : reached);
  };
  addEventListener('unhandledrejection', (event) => (event.preventDefault(), fail(event.reason)));
  addEventListener('error', (event) => (event.preventDefault(), fail(event.error)));
  postMessage('started');
  try {
    const AsyncFunction = run.constructor as FunctionConstructor;
    const text = `${body}\n//# sourceURL=example.js`;
    const example = new AsyncFunction('require', 'exports', '$report', text);
    await example((name: string) => load(library, name), {}, $report);
  } catch (error) {
    fail(error);
  }
  postMessage('finished');
}

/** Runs the program that the worker is sent, with these entry points to import. */
export function serve(library: Library): void {
  captureConsole();
  addEventListener('message', ({ data }: MessageEvent<Program>) => void run(data, library));
}
