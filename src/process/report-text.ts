import { inspect } from 'node:util';
import type { CrashError, CrashFrame, CrashReport } from './crash-report.ts';
import type { CrashValue } from './snapshot.ts';

const indented = (lines: string[]): string[] => lines.map((line) => `    ${line}`);

function valueLines(values: Record<string, CrashValue> = {}): string[] {
  const options = { depth: null, maxArrayLength: null, maxStringLength: null };
  return Object.entries(values).flatMap(([name, value]) =>
    `${name} = ${inspect(value, options)}`.split('\n'),
  );
}

function frameLines(frame: CrashFrame): string[] {
  const place = [frame.file, frame.line, frame.column].filter(Boolean).join(':');
  const call = frame.function ? `${frame.function} (${place})` : place;
  return [`at ${frame.async ? 'async ' : ''}${call}`, ...indented(valueLines(frame.locals))];
}

function errorLines(label: string, error: CrashError): string[] {
  const { name, message, frames, properties, cause, errors = [], omitted } = error;
  const members = errors.flatMap((member, index) => errorLines(`[${index}] `, member));
  return [
    ...`${label}${name}: ${message}${omitted ? ` [${omitted}]` : ''}`.split('\n'),
    ...indented([...frames.flatMap(frameLines), ...valueLines(properties), ...members]),
    ...(cause ? errorLines('Caused by ', cause) : []),
  ];
}

/** The report for people to read. */
export function reportText({ origin, time, process, error }: CrashReport): string {
  const kind = origin === 'unhandledRejection' ? 'Unhandled rejection' : 'Uncaught exception';
  const { pid, node, platform, arch } = process;
  const heading = `${kind} at ${time} (process ${pid}, Node ${node}, ${platform} ${arch})`;
  return [heading, '', ...errorLines('', error), ''].join('\n');
}
