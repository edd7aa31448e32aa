import type { Cursor } from '../engine/cursor.ts';
import { DONE, isSignal, SKIP } from '../engine/signals.ts';
import type { Call, Code, Kind } from './blueprint.ts';
import type { Plan } from './plan.ts';
import { memberOf, memberResolver } from './members.ts';
import type { Part } from './survey.ts';

/** Where inlined code goes on, in place of returning. */
interface Context {
  exit(kind: Kind, value: string): string;
  /** The statement that starts the innermost pull over, if it can be reached from here. */
  again?: string | undefined;
}

/** The statement that starts the whole pipeline over. */
const FROM_THE_TOP = 'continue top;';
/** The same, but in the next copy of an unrolled loop. */
const NEXT_ROUND = 'break round;';

/** Closing a cursor closes its source, so one that first hands on a signal needs no check of its own. */
function startsByReading(code: Code): boolean {
  const at = code.findIndex((step) => typeof step !== 'string');
  const { handsOn, handler } = (code[at] ?? {}) as Partial<Call>;
  return handsOn === 1 && !handler && !/[(?]/.test(JSON.stringify(code.slice(0, at)));
}

/** Whether a `pull` first gives what it holds, and so is likely to read in only some rounds. */
function startsByDraining({ value, layout }: Part): boolean {
  const first = layout?.methods.get('pull')?.[0][1].find((step) => typeof step !== 'string');
  return (value as Cursor<unknown>).expands === true && Array.isArray(first) && first[0] === 'item';
}

/**
 * Joins the methods of a pipeline's cursors into one round of its loop, which is labelled `top`. The
 * text is made of blueprints and numbered names, and nothing else.
 */
export class RoundWriter {
  readonly asyncCursors = new Set<string>();
  /** Whether a stage reads its source only now and then, to get more items to give. */
  refills = false;
  private readonly active = new Set<string>();
  /** The variables that are known to hold an item, and no signal. */
  private readonly items = new Set<string>();
  /** The code for signals that the cursors would come to by themselves. */
  private readonly repeatable = new Set<string>();
  private count = 0;
  private isLaterCopy = false;

  constructor(private readonly plan: Plan) {}

  /** The later copies in an unrolled loop leave all that is rare or slow to the first. */
  write(isLaterCopy: boolean): string {
    this.isLaterCopy = isLaterCopy;
    this.active.clear();
    const exit: Context['exit'] = (kind, value) => this.leave(kind, value);
    return `round:${this.inline(this.plan.root, 'pull', [], { exit, again: FROM_THE_TOP })}`;
  }

  private leave(kind: Kind, value: string): string {
    if (kind === 'signal') return this.handOver(value);
    const give = (item: string): string =>
      this.plan.form === 'next' ? `{value=${item};break got}` : `return ${item};`;
    if (kind === 'item') return give(value);
    return `{const t=${value};if(${this.test('signal')})${this.handOver('t')}${give('t')}}`;
  }

  /** It makes no call, as V8 throws optimised code away when it gets to one that never ran. */
  private handOver(signal: string): string {
    const stopping = /^(p\d+)\.stop\(\)$/.exec(signal)?.[1];
    return `{outcome=${stopping ?? (this.repeatable.has(signal) ? this.use(DONE) : signal)};break top}`;
  }

  /** For a signal that the pull has come to without changing anything, and would come to again. */
  private exitUnchanged(signal: string, context: Context): string {
    if (this.isLaterCopy && context.again === FROM_THE_TOP) return FROM_THE_TOP;
    if (context.again === FROM_THE_TOP) this.repeatable.add(signal);
    return context.exit('signal', signal);
  }

  private use(value: unknown): string {
    return this.plan.scope.nameOf(value);
  }

  private inline(part: Part, name: string, args: readonly string[], outer: Context): string {
    const found = part.layout?.methods.get(name);
    // A source that is read in two places is inlined in one, or the code would double at each stage.
    const mark = `${part.name}.${name}`;
    if (!found || this.active.has(mark)) {
      if (name === 'pull' && this.isLaterCopy && outer.again === FROM_THE_TOP) return FROM_THE_TOP;
      return this.callOut(memberOf(this.plan, part, name), args, outer);
    }
    this.active.add(mark);
    if (name === 'pull' && (part.value as Cursor<unknown>).isAsync)
      this.asyncCursors.add(part.name);
    const [[parameters, code], scope] = found;
    const id = this.count++;
    const context =
      name === 'pull' && !outer.again ? { ...outer, again: `continue a${id};` } : outer;
    const members = memberResolver(this.plan, part);
    const resolve = (text: string): string => members(this.plan.scope.resolve(text, id, scope));
    const names = parameters.map((parameter) => `${parameter}_${id}`);
    for (const [at, value] of args.entries()) if (this.items.has(value)) this.items.add(names[at]);
    let text = names.map((variable, at) => `let ${variable}=${args.at(at) ?? 'void 0'};`).join('');
    if (name === 'pull' && !startsByReading(code)) {
      text += `if(${part.name}.isClosed)${this.exitUnchanged(`${part.name}.pull()`, context)}`;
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
        const isDead = /^(false|\(void 0\))$/.test(resolve(`#${step.when}`));
        return isDead ? '' : this.statements(part, step.code, resolve, context);
      }
      if (step[0] === 'again') {
        const goesOn = context.again === FROM_THE_TOP && !startsByDraining(part);
        return goesOn ? NEXT_ROUND : (context.again as string);
      }
      const value = resolve(step[1]);
      if (step[0] === 'unchanged') return this.exitUnchanged(value, context);
      return context.exit(this.items.has(value) ? 'item' : step[0], value);
    };
    return code.map(write).join('');
  }

  private call(part: Part, call: Call, resolve: (text: string) => string, outer: Context): string {
    if (!call.into) return this.dispatch(part, call, resolve, outer);
    const { test, handler } = call;
    const id = this.count++;
    const into = resolve(call.into);
    const canHandOver = outer.again === FROM_THE_TOP;
    // What happens once, when a source ends, is left to the cursors and so kept out of the loop.
    const isOnce = !this.plan.isShared && !(part.value as Cursor<unknown>).expands;
    const isEndRare = call.delegates ?? (call.handsOn && isOnce);
    let isHandled = false as boolean;
    let isItem = true as boolean;
    const goOn = (value: string): string => `{${into}=${value};break v${id}}`;
    const leave = (value: string): string => {
      const isDone = this.repeatable.has(value) || value === this.use(DONE);
      if (canHandOver && (call.ends ?? (isEndRare && isDone))) return this.handOver(value);
      isHandled = true;
      return handler ? `{${into}=${value};break h${id}}` : outer.exit('signal', value);
    };
    const body = this.dispatch(part, call, resolve, {
      again: (call.handsOn ?? call.delegates) && outer.again,
      exit: (kind, value) => {
        if (kind === test) return leave(value);
        isItem &&= kind === 'item' || test === 'signal';
        if (!test || kind !== 'any') return goOn(value);
        return `{const t=${value};if(${this.test(test)})${leave('t')}${goOn('t')}}`;
      },
    });
    this.items.delete(into);
    const otherwise = handler && isHandled ? this.statements(part, handler, resolve, outer) : '';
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
    const isRefill = method === 'pull' && context.again === FROM_THE_TOP && startsByDraining(part);
    this.refills ||= isRefill;
    if (isRefill && this.isLaterCopy) return FROM_THE_TOP;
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
