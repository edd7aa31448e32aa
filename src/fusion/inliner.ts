// Joins blueprints into one tree. A call becomes the body of its method, and each `return` in that
// becomes a jump to wherever the caller would have gone with such a value.
import { guards } from '../engine/callbacks.ts';
import { Cursor } from '../engine/cursor.ts';
import { isSignal, isSkip } from '../engine/signals.ts';
import { type Bind, type Call, Kind, type Statement, type Text } from './blueprint.ts';
import { type Constant, STEP_LAYOUT } from './constants.ts';
import { type Routine, routineOf } from './layout.ts';
import { print } from './print.ts';
import { isThenable, Scope } from './scope.ts';

/**
 * Gives the statements that go on with a returned value, which is of one of those `kinds`. If the
 * value is a call without arguments that was not inlined, `call` names its object and its method.
 */
export type Exit = (value: string, kinds: number, call?: [Constant, string]) => Statement[];

/** Where to go with one kind of value. The statements must end in a jump. */
export type Handler = [kind: number, write: () => Statement[]];

/** One copy of a method, whose variables and labels all end in its number. */
interface Frame {
  owner: Constant | undefined;
  id: number;
  moduleValues: readonly unknown[];
}

const MARKS = /#(\w*)(\+\+|--)?|@(\d+)|@\[(\d*)\]/g;

export class Inliner {
  readonly scope: Scope = new Scope((fn) => this.copyOf(fn));
  /** The objects whose changing fields are local variables. One that other code sees is taken out. */
  readonly unboxed = new Set<Constant>();
  /** The steps whose `index` nothing can see, and so need not be counted. */
  readonly uncounted = new Set<Constant>();
  /** A source that is read in two places is inlined in one, or the code would double at each stage. */
  private readonly pulled = new Set<Constant>();
  private readonly running = new Set<string>();
  private count = 0;

  /** A row of steps has no blueprint, and `pullOfSteps` writes its `pull`. */
  constructor(
    private readonly pullOfSteps: (inliner: Inliner, last: Constant, exit: Exit) => Statement[],
  ) {}

  /** A name that nothing else has. */
  fresh(prefix: string): string {
    return `${prefix}${this.count++}`;
  }

  /** Starts on another draft of the same code. */
  restart(): void {
    this.pulled.clear();
  }

  /** The statements for `owner.method(...args)`, whose result is of those `kinds`. */
  call(owner: Constant, method: string, args: string[], kinds: number, exit: Exit): Statement[] {
    const callOut = (): Statement[] =>
      exit(
        `${this.member(owner, method)}(${args.join()})`,
        kinds,
        args.length > 0 ? undefined : [owner, method],
      );
    if (method === 'callback')
      return this.callback(owner.fields?.get(method) as Constant, args, exit);
    const isPull = method === 'pull' && owner.value instanceof Cursor;
    const key = `${owner.name}.${method}`;
    if (isPull ? this.pulled.has(owner) : this.running.has(key)) return callOut();
    if (isPull) this.pulled.add(owner);
    const narrowed: Exit = (value, known, call) => exit(value, known & kinds || kinds, call);
    if (isPull && owner.layout === STEP_LAYOUT) return this.pullOfSteps(this, owner, narrowed);
    const routine = owner.layout?.methods.get(method);
    if (!routine) return callOut();
    this.running.add(key);
    const body = this.body(owner, routine, args, narrowed);
    this.running.delete(key);
    if (!isPull) return body;
    // Closing a cursor replaces its `pull`, and any callback may do that.
    const isReplaced = `${owner.name}.pull!==${this.scope.nameOf(Reflect.get(owner.value as object, method))}`;
    return [['if', isReplaced, callOut(), []], ...body];
  }

  /** Declares `variable` with the value that `write` exits with, unless a handler takes that kind. */
  bind(variable: string, write: (exit: Exit) => Statement[], handlers: Handler[]): Statement[] {
    const end = this.fresh('end');
    const taken = new Set<number>();
    let statements = write((value, kinds) => {
      const jumps: Statement[] = [`${variable}=${value};`];
      let left = kinds;
      for (const [kind] of handlers) {
        if (!(left & kind)) continue;
        taken.add(kind);
        const jump: Statement = ['break', `${end}_${kind}`];
        if (left === kind) return [...jumps, jump];
        const test = this.scope.nameOf(kind === Kind.skip ? isSkip : isSignal);
        jumps.push(['if', `typeof ${variable}==='symbol'&&${test}(${variable})`, [jump], []]);
        left -= kind;
      }
      return [...jumps, ['break', end]];
    });
    for (const [kind, handle] of handlers) {
      if (taken.has(kind)) statements = [['block', statements, `${end}_${kind}`], ...handle()];
    }
    return [`let ${variable};`, ['block', statements, end]];
  }

  /** The code for the member `name` of an object, or without a name for the object itself. */
  member(owner: Constant, name: string): string {
    const field = owner.fields?.get(name);
    if (field) this.unboxed.delete(field);
    else if (!owner.layout?.changing.has(name)) this.unboxed.delete(owner);
    else if (this.unboxed.has(owner)) return `${owner.name}_${name}`;
    return field?.name ?? (name ? `${owner.name}.${name}` : owner.name);
  }

  /** A step's callback gives a signal only through its guard, in place of a promise. */
  private callback({ name, value }: Constant, args: string[], exit: Exit): Statement[] {
    if (!guards.has(value as object)) return exit(`${name}(${args.join()})`, Kind.item);
    const result = this.fresh('result');
    return [
      `const ${result}=${name}_fn(${args.join()});`,
      ['if', isThenable(result), exit(`${name}_guard[1](${result})`, Kind.signal), []],
      ...exit(result, Kind.item),
    ];
  }

  private body(
    owner: Constant | undefined,
    routine: Routine,
    args: string[],
    exit: Exit,
  ): Statement[] {
    const [[parameterCount, statements], moduleValues] = routine;
    const frame = { owner, id: this.count++, moduleValues };
    const parameters = Array.from(
      { length: parameterCount },
      (_, at) => `let ${this.resolve(`#${at}`, frame)}=${args.at(at) ?? 'void 0'};`,
    );
    // An argument that the method has no parameter for is evaluated all the same.
    const others = args.slice(parameterCount).map((arg) => `(${arg});`);
    return [['block', [...parameters, ...others, ...this.statements(statements, frame, exit)]]];
  }

  private copyOf(fn: object): string {
    const routine = routineOf(fn) as Routine;
    const args = Array.from({ length: routine[0][0] }, (_, at) => `a${at}`);
    const body = this.body(undefined, routine, args, (value) => [`return ${value};`]);
    return `(${args.join()}){${print(body)}}`;
  }

  private resolve(text: Text, { owner, id, moduleValues }: Frame): string {
    return text.replace(
      MARKS,
      (_, name?: string, step: string = '', at?: string, length?: string) => {
        if (at) return this.scope.nameOf(moduleValues[Number(at)]);
        if (name === undefined) return this.scope.arrayMaker(length as string);
        if (name === 'index' && this.uncounted.has(owner as Constant)) return '0';
        return (/^\d/.test(name) ? `v${id}_${name}` : this.member(owner as Constant, name)) + step;
      },
    );
  }

  private statements(list: readonly Statement[], frame: Frame, exit: Exit): Statement[] {
    return list.flatMap((statement) => this.statement(statement, frame, exit));
  }

  private statement(node: Statement, frame: Frame, exit: Exit): Statement[] {
    const resolve = (text: Text): string => this.resolve(text, frame);
    const inner = (list: Statement[]): Statement[] => this.statements(list, frame, exit);
    if (typeof node === 'string') return [resolve(node)];
    switch (node[0]) {
      case 'block':
      case 'loop':
        return [[node[0], inner(node[1]), node[2] && resolve(node[2])] as Statement];
      case 'break':
        return [['break', resolve(node[1])]];
      case 'try':
        return [['try', inner(node[1]), resolve(node[2]), inner(node[3])]];
      case 'if': {
        const [, test, then, otherwise, flag = ''] = node;
        const known = frame.owner?.fields?.get(flag);
        if (known?.isLiteral) return [['block', inner(known.value ? then : otherwise)]];
        return [['if', resolve(test), inner(then), inner(otherwise)]];
      }
      case 'return':
        return exit(resolve(node[1]), node[2]);
      case 'call':
        return this.callIn(node, frame, exit);
      case 'bind':
        return this.bindIn(node, frame, exit);
    }
  }

  private bindIn([, variable, body, guards]: Bind, frame: Frame, exit: Exit): Statement[] {
    return this.bind(
      this.resolve(variable, frame),
      (give) => this.statements(body, frame, give),
      guards.map(([kind, handler]) => [kind, () => this.statements(handler, frame, exit)]),
    );
  }

  private callIn(
    [, method, given, kinds, field, index]: Call,
    frame: Frame,
    exit: Exit,
  ): Statement[] {
    const args = given.map((arg) => this.resolve(arg, frame));
    const callOn = (owner: Constant): Statement[] => this.call(owner, method, args, kinds, exit);
    const target = field ? frame.owner?.fields?.get(field) : frame.owner;
    const known = index ? target?.fields?.get(index) : target;
    if (known) return callOn(known);
    if (!index || !target?.fields?.size) {
      const callee = this.resolve(`#${field as string}${index ? `[${index}]` : ''}`, frame);
      return exit(`${callee}.${method}(${args.join()})`, kinds);
    }
    // Each source gets a branch, and with it a call that sees only that source.
    const which = this.resolve(index, frame);
    const [first, ...others] = target.fields.values();
    return [
      ...others.map((one, at): Statement => ['if', `${which}===${at + 1}`, callOn(one), []]),
      ...callOn(first),
    ];
  }
}
