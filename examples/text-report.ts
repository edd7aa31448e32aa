// Reports on a text file of any size, plain or gzip, in one pass and in bounded memory.
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getSystemErrorMap, parseArgs } from 'node:util';
import { aggregate, type ReadProgress } from 'iterloom';
import { count } from 'iterloom/aggregates';
import { type DecodeOptions, lines } from 'iterloom/fs';
import { commonest, distinctLines, overWords } from './text-report/aggregators.ts';
import type { Tally } from './text-report/tally.ts';

const USAGE = `Usage: npm start -- [FILE] [--top N] [--encoding NAME] [--invalid replace]

FILE is plain or gzip, or - for the standard input. The default is the README.
  --top N            how many words and phrases to list (10)
  --encoding NAME    for a file that is not Unicode, such as windows-1252 or shift_jis
  --invalid replace  read on past bytes that are not valid`;

const BAR_WIDTH = 30;

async function report(
  input: string | number,
  top: number,
  decoding: DecodeOptions,
): Promise<string> {
  const source = lines(input, { ...decoding, onProgress: progressBar() });
  const { lineCount, distinct, text } = await aggregate(source, {
    lineCount: count(),
    distinct: distinctLines(),
    text: overWords({ count: count(), words: commonest(top, 1), phrases: commonest(top, 3) }),
  });

  return [
    `Lines: ${format(lineCount)}`,
    `Distinct lines: ${distinct.isEstimate ? 'about ' : ''}${format(distinct.count)}`,
    `Words: ${format(text.count)}`,
    ...table('Top words', text.words),
    ...table('Top three-word phrases', text.phrases),
  ].join('\n');
}

const format = (count: number): string => count.toLocaleString('en');

function table(title: string, tally: Tally): string[] {
  const entries = tally.top();
  const width = format(entries.at(0)?.count ?? 0).length;
  const rows = entries.map(({ text, count, missed }) => {
    const doubt = missed > 0 ? ` (and up to ${format(missed)} more)` : '';
    return `  ${format(count).padStart(width)}  ${text}${doubt}`;
  });
  const lowest = entries.at(-1)?.count ?? 0;
  if (tally.floor >= lowest && lowest > 0) {
    rows.push(
      `  Too varied to rank: others may occur up to ${format(lowest + tally.floor)} times.`,
    );
  }
  return ['', `${title}:`, ...rows];
}

/** Draws how much of the input has been read. A pipe has no size, and so gets no bar. */
function progressBar(): (progress: ReadProgress) => void {
  let shown = '';
  return ({ bytesRead, totalBytes }) => {
    const share = totalBytes ? Math.min(bytesRead / totalBytes, 1) : undefined;
    const bar = '#'.repeat((share ?? 0) * BAR_WIDTH).padEnd(BAR_WIDTH, '.');
    const size = `${Math.round(bytesRead / 1e6)} MB`;
    const status = share === undefined ? size : `[${bar}] ${size} (${Math.floor(share * 100)}%)`;
    if (status !== shown) setStatus((shown = status));
  };
}

function setStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** One line, in the terms of this command and not those of the library. */
function explain(error: unknown, file: string): string {
  const { message, errno = 0, syscall } = error as NodeJS.ErrnoException;
  if (syscall) return `${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`;
  return message
    .replace(/^lines: (?=encoding|invalid)/, '--')
    .replace(/^lines:|^descriptor 0:/, () => `${file}:`)
    .replace(/^.*?(?=: )/, (place) => (place.endsWith(basename(file)) ? file : place))
    .replace(
      /set the encoding option.*/,
      'pass --encoding (such as windows-1252) or --invalid replace',
    );
}

let file = fileURLToPath(new URL('../README.md', import.meta.url));
try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      top: { type: 'string', default: '10' },
      encoding: { type: 'string' },
      invalid: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { top, help, ...decoding } = values;
  if (positionals.length > 1) throw new Error(`expected one file, got ${positionals.length}`);
  if (!/^[1-9]\d{0,3}$/.test(top)) throw new Error(`--top must be from 1 to 9999, got "${top}"`);
  file = positionals.at(0) ?? file;
  // npm runs a script in the project's root, and tells it where the command was typed.
  const { INIT_CWD = '', npm_lifecycle_event: script } = process.env;
  const input = file === '-' ? 0 : resolve(script === 'start' ? INIT_CWD : '', file);
  const output = help ? USAGE : await report(input, Number(top), decoding as DecodeOptions);
  setStatus('');
  console.log(output);
} catch (error) {
  setStatus('');
  console.error(`text-report: ${explain(error, file).replaceAll('\n', ' ')}`);
  process.exitCode = 1;
}
