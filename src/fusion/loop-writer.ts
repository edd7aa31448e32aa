import type { Cursor } from '../engine/cursor.ts';
import { isSignal, SKIP } from '../engine/signals.ts';
import type { Call, Code, Exit, Kind } from './blueprint.ts';
import type { Part } from './survey.ts';

/** Where inlined code goes on, in place of returning. */
interface Context {
  exit(kind: Kind, value: string): string;
  /** The statement that starts the innermost pull over, if it can be reached from here. */
  again?: string | undefined;
}

/** A call that never ran ends the runtime's optimised code, which then need not allow for its value. */
const same = (value: unknown): unknown => value;

/** Closing a cursor closes its source, so one that first hands on a signal needs no check of its own. */
function startsByReading(code: Code): boolean {
  const at = code.findIndex((step) => typeof step !== 'string');
  const { handsOn, handler } = (code[at] ?? {}) as Partial<Call>;
  return handsOn === 1 && !handler && !/[(?]/.test(code.slice(0, at).join(''));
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
  private count = 0;

  constructor(unboxed: Set<Part>) {
    this.unboxed = unboxed;
  }

  /** A body that does what the root's `pull` does. */
  write(root: Part): string {
    const body = this.inline(root, 'pull', [], { exit: (_, value) => `{r=${value};break out}` });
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
    return `${before}let r;out:{${body}}${after}return r`;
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
    } else if (name !== 'stop') this.unboxed.delete(part);
    return field?.name ?? (name ? `${part.name}.${name}` : part.name);
  }

  private inline(part: Part, name: string, args: readonly string[], outer: Context): string {
    const found = part.layout?.methods.get(name);
    // A source that is read in two places is inlined in one, or the code would double at each stage.
    const mark = `${part.name}.${name}`;
    if (!found || this.active.has(mark)) {
      return this.callOut(this.member(part, name), name, args, outer);
    }
    this.active.add(mark);
    if (name === 'pull' && (part.value as Cursor<unknown>).isAsync) this.cursors.push(part.name);
    const [[parameters, code], scope] = found;
    const id = this.count++;
    const context =
      name === 'pull' && !outer.again ? { ...outer, again: `continue a${id};` } : outer;
    const rest = args.slice(parameters.length).map((_, at) => `r${id}_${at}`);
    const resolve = (text: string): string =>
      (part.isUncounted ? text.replace(/#index\b(\+\+)?/g, '0') : text).replace(
        /#(\w*)|(\w+)@|@(\d+)|\.\.\.@(?!\d)/g,
        (_, member?: string, local?: string, at?: string) => {
          if (member !== undefined) return this.member(part, member);
          if (local) return `${local}_${id}`;
          return at ? this.use(scope[Number(at)]) : rest.join();
        },
      );
    const names = [...parameters.map((parameter) => `${parameter}_${id}`), ...rest];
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

  private callOut(callee: string, name: string, args: readonly string[], context: Context): string {
    const call = `${callee}(${args.join()})`;
    const item = context.exit(name === 'pull' ? 'item' : 'any', `${this.use(same)}(u)`);
    return `{const u=${call};if(${this.test('signal', 'u')})${context.exit('signal', 'u')}${item}}`;
  }

  private test(kind: Kind, value = 't'): string {
    const exact =
      kind === 'skip' ? `${value}===${this.use(SKIP)}` : `${this.use(isSignal)}(${value})`;
    return `typeof ${value}==='symbol'&&${exact}`;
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
      const [kind, value = ''] = step satisfies Exit;
      return kind === 'again' ? (context.again as string) : context.exit(kind, resolve(value));
    };
    return code.map(write).join('');
  }

  private call(part: Part, call: Call, resolve: (text: string) => string, outer: Context): string {
    if (!call.into) return this.dispatch(part, call, resolve, outer);
    const { test, handler } = call;
    const id = this.count++;
    const into = resolve(call.into);
    const goOn = (value: string): string => `{${into}=${value};break v${id}}`;
    const leave = (value: string): string =>
      handler ? `{${into}=${value};break h${id}}` : outer.exit('signal', value);
    const body = this.dispatch(part, call, resolve, {
      again: call.handsOn && outer.again,
      exit: (kind, value) => {
        if (!test || kind !== 'any') return kind === test ? leave(value) : goOn(value);
        return `{const t=${value};if(${this.test(test)})${leave('t')}${goOn('t')}}`;
      },
    });
    return `let ${into};v${id}:{h${id}:{${body}}${this.statements(part, handler ?? [], resolve, outer)}}`;
  }

  private dispatch(
    part: Part,
    call: Call,
    resolve: (text: string) => string,
    context: Context,
  ): string {
    const { method, field, index } = call;
    const args = (call.args ?? []).flatMap((text) =>
      text === '...@' ? resolve(text).split(',').filter(Boolean) : resolve(text),
    );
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
    return this.callOut(callee, method, args, context);
  }
}
