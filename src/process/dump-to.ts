import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { badArgument } from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { isUrl } from '../values/built-ins.ts';
import { crashReport } from './crash-report.ts';
import { LocalsRecorder } from './locals-recorder.ts';
import {
  checkCrashOptions,
  type CrashHandler,
  install,
  type InstalledCrashHandler,
  type OnCrashOptions,
} from './on-crash.ts';
import { reportText } from './report-text.ts';
import { printError, writeNow } from './write-now.ts';

/** A path, a `file:` URL, a writable stream, or any object with a `write` method. */
export type DumpTarget = string | URL | { write(text: string): unknown };

/** Options of {@link dumpTo}. At least one of `text` and `json` is needed. */
export interface DumpToOptions extends OnCrashOptions {
  /** Where the report for people goes. */
  text?: DumpTarget | readonly DumpTarget[] | undefined;
  /** Where the JSON report goes, as one line. */
  json?: DumpTarget | readonly DumpTarget[] | undefined;
  /** Adds each frame's variables. This slows every throw, and may put secrets in the report. */
  locals?: boolean | undefined;
}

/** Gives a promise only if the text is not yet written when it returns. */
type Writer = (text: string) => unknown;

function fileWriter(path: string): Writer {
  return (text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: 0o600 });
  };
}

function streamWriter(stream: NodeJS.WritableStream): Writer {
  return (text) =>
    new Promise<void>((done, fail) => {
      // A failed write also emits an error, which unheard would be a second crash.
      stream.once('error', fail);
      stream.write(text, (error) => {
        if (error) return fail(error);
        stream.off('error', fail);
        done();
      });
    });
}

function toWriter(param: string, target: DumpTarget): Writer {
  if (typeof target === 'string' && target !== '') return fileWriter(resolve(target));
  if (isUrl(target) && target.protocol === 'file:') return fileWriter(fileURLToPath(target));
  const stream = Object(target) as {
    write?: (text: string) => unknown;
    fd?: unknown;
    once?: unknown;
  };
  if (typeof stream.write !== 'function') {
    throw badArgument('dumpTo', param, 'a path, a stream or an array of them', target);
  }
  const { fd } = stream;
  if (fd === 1 || fd === 2) return (text) => writeNow(fd, text);
  const isStream = typeof stream.once === 'function' && 'writable' in stream;
  return isStream ? streamWriter(target as NodeJS.WritableStream) : stream.write.bind(stream);
}

/** One target's failure does not keep the report from the others. */
function writeAll(writers: Writer[], text: () => string): Promise<unknown>[] {
  const report = (error: unknown): void => printError('A crash report was not written:', error);
  return writers.flatMap((write) => {
    try {
      const result = write(text());
      return isThenable(result) ? [Promise.resolve(result).catch(report)] : [];
    } catch (error) {
      report(error);
      return [];
    }
  });
}

/**
 * Installs a crash handler that writes a report before the process exits: the frames, the chain of
 * causes, an `AggregateError`'s members and each error's own properties. It swallows nothing. A file
 * is replaced, and a new one is readable by its owner alone. A stream is written to and left open.
 *
 * Memory: the report, while it is written. With `locals`, the variables at each throw are held for
 * as long as its error is.
 *
 * @tasks crash report
 *
 * @example
 * ```ts
 * import { dumpTo } from 'iterloom/process';
 *
 * using hook = dumpTo({ text: ['crash.txt', process.stderr], json: `crash-${process.pid}.json` });
 * ```
 */
export function dumpTo(options: DumpToOptions): InstalledCrashHandler {
  const checked = checkCrashOptions('dumpTo', options);
  const [text, json] = (['text', 'json'] as const).map((param) =>
    [options[param] ?? []].flat().map((target) => toWriter(param, target)),
  );
  if (text.length + json.length === 0) throw new TypeError('dumpTo: text or json must be given');
  const { locals = false } = options;
  if (typeof locals !== 'boolean') throw badArgument('dumpTo', 'locals', 'a boolean', locals);
  const recorder = locals ? new LocalsRecorder() : undefined;

  const handler: CrashHandler = (error, context) => {
    const report = crashReport(error, context, recorder?.framesOf);
    const pending = [
      ...writeAll(json, () => `${JSON.stringify(report)}\n`),
      ...writeAll(text, () => reportText(report)),
    ];
    return pending.length > 0 ? Promise.all(pending) : undefined;
  };
  return install({ handler, ...checked }, () => recorder?.close());
}
