import { inspect } from 'node:util';
import type { CrashContext } from './on-crash.ts';
import { type CrashValue, cropped, isError, propertiesOf, snapshot } from './snapshot.ts';
import { orElse } from './write-now.ts';

/** One call on the stack. */
export interface CrashFrame {
  /** The function's name, if it has one. */
  function?: string;
  /** A path, a URL, or the engine's word for code that has neither, such as `<anonymous>`. */
  file: string;
  /** Counted from 1. */
  line?: number;
  /** Counted from 1. */
  column?: number;
  /** Set for a caller that was waiting at an `await`. */
  async?: true;
  /** The frame's variables, with `locals: true`. */
  locals?: Record<string, CrashValue>;
}

/** An error, or anything else that was thrown. */
export interface CrashError {
  /** The error's name; for another value, its `typeof`. */
  name: string;
  /** The error's message; for another value, that value as text. */
  message: string;
  /** The stack as the runtime wrote it. */
  stack?: string;
  /** The innermost call first. */
  frames: CrashFrame[];
  /** Own properties, other than those with a field here. */
  properties: Record<string, CrashValue>;
  /** What was thrown, if it is not an error. */
  value?: CrashValue;
  /** The error's `cause`. */
  cause?: CrashError;
  /** The members of an `AggregateError`. */
  errors?: CrashError[];
  /** Why details are left out: it is among its own causes, or the report has reached its limit. */
  omitted?: 'circular' | 'limit';
}

/** The JSON that `dumpTo` writes. Fields may be added without a new version. */
export interface CrashReport extends CrashContext {
  /** Tells this JSON from other kinds. */
  format: 'iterloom-crash-report';
  /** Rises when a field is removed or changes its meaning. */
  version: 1;
  /** In ISO 8601, in UTC. */
  time: string;
  /** Which process crashed. Its arguments and environment are left out, as they hold secrets. */
  process: { pid: number; node: string; platform: string; arch: string };
  /** What was thrown. */
  error: CrashError;
}

/** Gives the frames at which a value was thrown, if they were recorded. */
export type FrameFinder = (thrown: unknown) => CrashFrame[] | undefined;

const MOST_LINKS = 100;
const MOST_ERRORS = 1000;
const LONGEST_TEXT = 100_000;

function parseFrame(line: string): CrashFrame {
  const text = line.trim().replace(/^at (async )?/, '');
  const open = text.endsWith(')') ? text.indexOf(' (') : -1;
  const place = open < 0 ? text : text.slice(open + 2, -1);
  const position = /:(\d+):(\d+)$/.exec(place);
  return {
    ...(open >= 0 && { function: text.slice(0, open) }),
    file: place.slice(0, position?.index),
    ...(position && { line: Number(position[1]), column: Number(position[2]) }),
    ...(/^\s*at async /.test(line) && { async: true }),
  };
}

function parseStack(stack: string, message: string): CrashFrame[] {
  // A message may quote another error's stack.
  const start = message.includes('\n') ? stack.indexOf(message) : -1;
  const lines = stack.slice(start < 0 ? 0 : start + message.length).split('\n');
  return lines.filter((line) => /^\s+at \S/.test(line)).map(parseFrame);
}

/** Goes by the names of the classes, so that an error from another realm is recognized too. */
function isAggregateError(error: Error): boolean {
  const inherits = (object: object | null): boolean =>
    object !== null &&
    (Object.getOwnPropertyDescriptor(object, 'name')?.value === 'AggregateError' ||
      inherits(Object.getPrototypeOf(object) as object | null));
  return orElse(false, () => inherits(error));
}

function describeThrown(thrown: unknown, framesOf: FrameFinder | undefined): CrashError {
  const ancestors = new Set<unknown>();
  let count = 0;

  const describe = (error: unknown): CrashError => {
    count++;
    if (!orElse(false, () => isError(error))) {
      const value = snapshot(error);
      const message = typeof value === 'string' ? value : inspect(value, { breakLength: Infinity });
      return {
        name: typeof error,
        message,
        frames: framesOf?.(error) ?? [],
        properties: {},
        value,
      };
    }
    const field = (key: string): unknown =>
      orElse(undefined, () => Reflect.get(error as Error, key) as unknown);
    const [name, message, stack] = ['name', 'message', 'stack'].map((key) => {
      const text = field(key);
      return typeof text === 'string' ? text : '';
    });
    const heading = { name, message: cropped(message, LONGEST_TEXT) };
    const isPastLimit = ancestors.size >= MOST_LINKS || count > MOST_ERRORS;
    if (ancestors.has(error) || isPastLimit) {
      return {
        ...heading,
        frames: [],
        properties: {},
        omitted: isPastLimit ? 'limit' : 'circular',
      };
    }

    const [cause, members] = [field('cause'), field('errors')];
    const isAggregate = isAggregateError(error as Error) && Array.isArray(members);
    const shown: unknown[] = [
      'name',
      'message',
      'stack',
      'cause',
      ...(isAggregate ? ['errors'] : []),
    ];
    const keys = Reflect.ownKeys(error as Error).filter((key) => !shown.includes(key));
    const parsed = parseStack(stack, message);
    const report: CrashError = {
      ...heading,
      stack: cropped(stack, LONGEST_TEXT),
      frames: framesOf?.(error)?.concat(parsed.filter((frame) => frame.async)) ?? parsed,
      properties: propertiesOf(error as Error, keys),
    };
    ancestors.add(error);
    if (cause !== undefined) report.cause = describe(cause);
    if (isAggregate) report.errors = describeMembers(members);
    ancestors.delete(error);
    return report;
  };
  const describeMembers = (members: unknown[]): CrashError[] => {
    const described: CrashError[] = [];
    while (described.length < members.length && count < MOST_ERRORS) {
      described.push(describe(members[described.length]));
    }
    const message = `${members.length - described.length} more`;
    const rest: CrashError = { name: '…', message, frames: [], properties: {}, omitted: 'limit' };
    return described.length < members.length ? [...described, rest] : described;
  };
  return describe(thrown);
}

export function crashReport(
  thrown: unknown,
  { origin }: CrashContext,
  framesOf?: FrameFinder,
): CrashReport {
  const { pid, version: node, platform, arch } = process;
  return {
    format: 'iterloom-crash-report',
    version: 1,
    time: new Date().toISOString(),
    origin,
    process: { pid, node, platform, arch },
    error: describeThrown(thrown, framesOf),
  };
}
