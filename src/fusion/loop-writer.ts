import type { Cursor } from '../engine/cursor.ts';
import { isSignal, SKIP, WAIT } from '../engine/signals.ts';
import type { Call, Code, Kind } from './blueprint.ts';
import type { Part } from './survey.ts';

/** Where inlined code goes on, in place of returning. */
interface Context {
  exit(kind: Kind, value: string): string;
  /** The statement that starts the innermost pull over, if it can be reached from here. */
  again?: string | undefined;
}

/** The statement that starts the whole pipeline over. */
const FROM_THE_TOP = 'continue a0;';

/**
 * Leaves the loop on a signal, after which the cursors deal with endings and leftovers. Even a call
 * of `stop` is put off until then: V8 hoists no check out of a loop that has a call which never ran.
 */
function handOver(signal: string): string {
  const stopping = /^(p\d+)\.stop\(\)$/.exec(signal);
  return `{${stopping ? `stopping=${stopping[1]}` : `signal=${signal}`};break out}`;
}

/** Closing a cursor closes its source, so one that first hands on a signal needs no check of its own. */
function startsByReading(code: Code): boolean {
  const at = code.findIndex((step) => typeof step !== 'string');
  const { handsOn, handler } = (code[at] ?? {}) as Partial<Call>;
  return handsOn === 1 && !handler && !/[(?]/.test(JSON.stringify(code.slice(0, at)));
}

/**
 * Joins the methods of a pipeline's cursors into the body of one function. The text is made of
 * blueprints and numbered names, and nothing else.
 */
export class LoopWriter {
  /** The values that the code refers to as `s0`, `s1` and so on. */
  readonly scope: unknown[] = [];
  /** The objects whose changing fields live in local variables. Any that escapes is taken out. */
  readonly unboxed: Set<Part>;
  private readonly active = new Set<string>();
  private readonly cursors: string[] = [];
  /** The variables that are known to hold an item, and no signal. */
  private readonly items = new Set<string>();
  private count = 0;

  private readonly counters = new Set<string>();

  constructor(
    unboxed: Set<Part>,
    private readonly isTerminal: boolean,
  ) {
    this.unboxed = unboxed;
  }

  /** A body that does what the root's `pull` does. */
  write(root: Part): string {
    const body = this.inline(root, 'pull', [], {
      exit: (kind, value) => (kind === 'signal' ? handOver(value) : this.yield(kind, value)),
    });
    // An async cursor's source may close some time after the cursor does.
    const closed = this.cursors.map((name) => `${name}.isClosed`).join('||');
    let before = closed && `if(${closed})return p0.pull();`;
    let after = '';
    for (const { name, layout, value } of this.unboxed) {
      for (const field of layout?.changing ?? []) {
        const stored = `${name}.${field}`;
        // The unary plus tells the compiler that the number can stay in a register.
        const isNumber = typeof Reflect.get(value as object, field) === 'number';
        if (isNumber) before += `if(typeof ${stored}!=='number')return p0.pull();`;
        before += `let ${name}${field}=${isNumber ? '+' : ''}${stored};`;
        after += `${stored}=${name}${field};`;
      }
    }
    const end = `if(stopping)signal=stopping.stop();return signal===${this.use(WAIT)}?signal:p0.pull()`;
    return `${before}let signal,stopping,stored${[...this.counters].map((name) => `,${name}=0`).join('')};out:{${body}}${after}${end}`;
  }

  private yield(kind: Kind, value: string): string {
    if (kind === 'item') return `return ${value};`;
    return `{const t=${value};if(${this.test('signal')})${handOver('t')}return t}`;
  }

  private use(value: unknown): string {
    if (!this.scope.includes(value)) this.scope.push(value);
    return `s${this.scope.indexOf(value)}`;
  }

  /** The code for the member `name` of a part, or for the part itself. */
  private member(part: Part, name: string): string {
    const field = part.fields?.get(name);
    if (field) this.unboxed.delete(field);
    else if (part.layout?.changing.includes(name)) {
      if (this.unboxed.has(part)) return part.name + name;
    } else if (!name || (name !== 'stop' && name in Object.getPrototypeOf(part.value))) {
      this.unboxed.delete(part);
    }
    return field?.name ?? (name ? `${part.name}.${name}` : part.name);
  }

  /**
   * Counting in a field makes each item wait for the last one's store. So the count goes on in a
   * variable, and the field is only compared with it, in case a callback has read the cursor.
   */
  private stepped(place: string, step = ''): string {
    if (!step || !this.isTerminal || !place.includes('.')) return place + step;
    const counter = place.replace('.', '_');
    this.counters.add(counter);
    return `((stored=${place})!==${counter}&&(${counter}=stored),${place}=${counter}${step[0]}1,${counter}${step})`;
  }

  private inline(part: Part, name: string, args: readonly string[], outer: Context): string {
    const found = part.layout?.methods.get(name);
    // A source that is read in two places is inlined in one, or the code would double at each stage.
    const mark = `${part.name}.${name}`;
    if (!found || this.active.has(mark)) {
      return this.callOut(this.member(part, name), args, outer);
    }
    this.active.add(mark);
    if (name === 'pull' && (part.value as Cursor<unknown>).isAsync) this.cursors.push(part.name);
    const [[parameters, code], scope] = found;
    const id = this.count++;
    const context =
      name === 'pull' && !outer.again ? { ...outer, again: `continue a${id};` } : outer;
    const resolve = (text: string): string =>
      (part.isUncounted ? text.replace(/#index\b(\+\+)?/g, '0') : text).replace(
        /#(\w*)(\+\+|--)?|(\w+)@|@(\d+)/g,
        (_, member?: string, step?: string, local?: string, at?: string) => {
          if (member !== undefined) return this.stepped(this.member(part, member), step);
          if (local) return `${local}_${id}`;
          return this.use(scope[Number(at)]);
        },
      );
    const names = parameters.map((parameter) => `${parameter}_${id}`);
    for (const [at, value] of args.entries()) if (this.items.has(value)) this.items.add(names[at]);
    let text = names.map((variable, at) => `let ${variable}=${args.at(at) ?? 'void 0'};`).join('');
    if (name === 'pull' && !startsByReading(code)) {
      text += `if(${part.name}.isClosed)${context.exit('signal', `${part.name}.pull()`)}`;
    }
    text += this.statements(part, code, resolve, context);
    if (name !== 'pull') this.active.delete(mark);
    return context !== outer && text.includes(`continue a${id};`)
      ? `a${id}:for(;;){${text}}`
      : `{${text}}`;
  }

  private callOut(callee: string, args: readonly string[], context: Context): string {
    const call = `${callee}(${args.join()})`;
    return context.exit('any', call);
  }

  private test(kind: Kind): string {
    return `typeof t==='symbol'&&${kind === 'skip' ? `t===${this.use(SKIP)}` : `${this.use(isSignal)}(t)`}`;
  }

  private statements(
    part: Part,
    code: Code,
    resolve: (text: string) => string,
    context: Context,
  ): string {
    const write = (step: Code[number]): string => {
      if (typeof step === 'string') return resolve(step);
      if ('method' in step) return this.call(part, step, resolve, context);
      if ('when' in step) {
        const field = part.fields?.get(step.when);
        const isDead = field && (field.value === false || field.value === undefined);
        return isDead ? '' : this.statements(part, step.code, resolve, context);
      }
      if (step[0] === 'again') return context.again as string;
      const value = resolve(step[1]);
      return context.exit(this.items.has(value) ? 'item' : step[0], value);
    };
    return code.map(write).join('');
  }

  private call(part: Part, call: Call, resolve: (text: string) => string, outer: Context): string {
    if (!call.into) return this.dispatch(part, call, resolve, outer);
    const { test, handler } = call;
    const id = this.count++;
    const into = resolve(call.into);
    const handsOver = call.ends && outer.again === FROM_THE_TOP;
    let isItem = true as boolean;
    const goOn = (value: string): string => `{${into}=${value};break v${id}}`;
    const leave = (value: string): string => {
      if (handsOver) return handOver(value);
      return handler ? `{${into}=${value};break h${id}}` : outer.exit('signal', value);
    };
    const body = this.dispatch(part, call, resolve, {
      again: call.handsOn && outer.again,
      exit: (kind, value) => {
        if (kind === test) return leave(value);
        isItem &&= kind === 'item' || test === 'signal';
        if (!test || kind !== 'any') return goOn(value);
        return `{const t=${value};if(${this.test(test)})${leave('t')}${goOn('t')}}`;
      },
    });
    this.items.delete(into);
    const otherwise = handler && !handsOver ? this.statements(part, handler, resolve, outer) : '';
    if (isItem) this.items.add(into);
    return `let ${into};v${id}:{h${id}:{${body}}${otherwise}}`;
  }

  private dispatch(
    part: Part,
    call: Call,
    resolve: (text: string) => string,
    context: Context,
  ): string {
    const { method, field, index, choice } = call;
    if (choice) return this.statements(part, choice, resolve, context);
    const args = (call.args ?? []).map(resolve);
    for (const at of call.items ?? []) this.items.add(args[at]);
    const receiver = field ? part.fields?.get(field) : part;
    if (receiver && !index) return this.inline(receiver, method, args, context);
    const chosen = receiver?.sources?.[Number(index)];
    if (chosen) return this.inline(chosen, method, args, context);
    if (index && receiver?.sources?.length) {
      const cases = receiver.sources.map((source) => this.inline(source, method, args, context));
      const last = cases.pop() as string;
      return `{${cases.map((text, at) => `if(${resolve(index)}===${at})${text}`).join('')}${last}}`;
    }
    const callee = resolve(`#${field as string}${index ? `[${index}]` : ''}.${method}`);
    return this.callOut(callee, args, context);
  }
}
