import type { Debugger, Runtime, Session } from 'node:inspector';
import { findSourceMap, type SourceMapping } from 'node:module';
import type { CrashFrame } from './crash-report.ts';
import { propertiesOf } from './snapshot.ts';
import { orElse } from './write-now.ts';

interface RecordedFrame {
  frame: CrashFrame;
  /** The variables of each scope as they were at the throw, the innermost first. */
  scopes: object[];
}

const MOST_FRAMES = 20;
const HANDOVER = 'iterloom.handover';

/** A function's own scopes. Only top-level code has the module's, which other frames would repeat. */
function ownScopes({ scopeChain }: Debugger.CallFrame): Debugger.Scope[] {
  const last = scopeChain.findIndex(({ type }) => type === 'local' || type === 'module');
  return scopeChain.slice(0, last + 1);
}

/** Newer engines throw for a variable that was not yet initialised, or was optimised away. */
function variablesOf(scope: object): [string, unknown][] {
  return Object.getOwnPropertyNames(scope).map((name) => [
    name,
    orElse<unknown>('[Unavailable]', () => Reflect.get(scope, name)),
  ]);
}

/** Points into the original source, as stacks do under `--enable-source-maps`. */
function mapped(frame: CrashFrame): CrashFrame {
  const { file, line = 1, column = 1 } = frame;
  const entry: Partial<SourceMapping> = findSourceMap(file)?.findEntry(line - 1, column - 1) ?? {};
  const { originalSource, originalLine = 0, originalColumn = 0 } = entry;
  if (originalSource === undefined) return frame;
  return { ...frame, file: originalSource, line: originalLine + 1, column: originalColumn + 1 };
}

/**
 * Notes the variables at every throw, since the stack is gone by the time an error proves fatal and
 * V8 cannot foretell which will. They are held for as long as the error is.
 */
export class LocalsRecorder {
  private readonly session: Session;
  private readonly urls = new Map<string, string>();
  private readonly records = new WeakMap<object, RecordedFrame[]>();
  private lastPrimitive: { thrown: unknown; frames: RecordedFrame[] } | undefined;
  private readonly mailbox: unknown[] = [];
  private readonly mailboxId: string | undefined;

  constructor() {
    // Loaded on demand, as some builds of Node and other runtimes have no inspector.
    this.session = new (process.getBuiltinModule('node:inspector').Session)();
    this.session.connect();
    try {
      this.mailboxId = this.idOf(this.mailbox);
      this.session.on('Debugger.scriptParsed', ({ params }) => {
        if (params.url) this.urls.set(params.scriptId, params.url);
      });
      this.session.on('Debugger.paused', ({ params }) =>
        orElse(undefined, () => this.record(params)),
      );
      this.post('Debugger.enable');
      this.post('Debugger.setPauseOnExceptions', { state: 'all' });
    } catch (error) {
      this.close();
      throw error;
    }
  }

  readonly framesOf = (thrown: unknown): CrashFrame[] | undefined =>
    this.recordOf(thrown)?.map(({ frame, scopes }) => {
      if (scopes.length === 0) return frame;
      const variables = scopes.toReversed().flatMap(variablesOf);
      const locals = Object.fromEntries(variables);
      return { ...mapped(frame), locals: propertiesOf(locals, Object.keys(locals)) };
    });

  close(): void {
    this.session.disconnect();
  }

  private recordOf(thrown: unknown): RecordedFrame[] | undefined {
    const { lastPrimitive } = this;
    if (Object(thrown) === thrown) return this.records.get(thrown as object);
    return lastPrimitive && Object.is(lastPrimitive.thrown, thrown)
      ? lastPrimitive.frames
      : undefined;
  }

  /** A session on its own thread answers before `post` returns. */
  private post(method: string, params: object = {}): unknown {
    const reply: { error?: Error | null; result?: unknown } = {};
    this.session.post(method, params, (error, result) => Object.assign(reply, { error, result }));
    if (reply.error) throw reply.error;
    return reply.result;
  }

  /** The inspector can only reach an object through the global one. */
  private idOf(object: object): string | undefined {
    const key = Symbol.for(HANDOVER);
    Reflect.set(globalThis, key, object);
    try {
      const expression = `globalThis[Symbol.for('${HANDOVER}')]`;
      const reply = this.post('Runtime.evaluate', { expression }) as Runtime.EvaluateReturnType;
      return reply.result.objectId;
    } finally {
      Reflect.deleteProperty(globalThis, key);
    }
  }

  /** Turns the inspector's handles into the values themselves. */
  private valuesOf(handles: Runtime.RemoteObject[]): unknown[] {
    this.post('Runtime.callFunctionOn', {
      objectId: this.mailboxId,
      functionDeclaration: 'function (...values) { this.push(...values); }',
      arguments: handles.map(({ objectId, value, unserializableValue }) =>
        objectId ? { objectId } : { value: value as unknown, unserializableValue },
      ),
      silent: true,
    });
    return this.mailbox.splice(0);
  }

  private record({ reason, data, callFrames }: Debugger.PausedEventDataType): void {
    if (reason !== 'exception' && reason !== 'promiseRejection') return;
    const calls = callFrames.slice(0, MOST_FRAMES).map((call) => {
      const { scriptId, lineNumber, columnNumber = 0 } = call.location;
      const file = this.urls.get(scriptId) ?? '<anonymous>';
      const name = call.functionName ? { function: call.functionName } : {};
      const frame = { ...name, file, line: lineNumber + 1, column: columnNumber + 1 };
      const scopes = file.startsWith('node:') ? [] : ownScopes(call);
      return { frame, handles: scopes.map((scope) => scope.object) };
    });
    const handles = calls.flatMap((call) => call.handles);
    if (handles.length === 0) return;
    const [thrown, ...scopes] = this.valuesOf([data as Runtime.RemoteObject, ...handles]);
    const frames = calls.map(({ frame, handles: { length } }) => ({
      frame,
      scopes: scopes.splice(0, length) as object[],
    }));
    if (Object(thrown) !== thrown) this.lastPrimitive = { thrown, frames };
    // A rethrow says less than the first throw did.
    else if (!this.records.has(thrown as object)) this.records.set(thrown as object, frames);
  }
}
