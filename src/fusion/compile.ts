import { type Cursor, Stage } from '../engine/cursor.ts';
import { closeQuietly } from '../engine/driver.ts';
import { DONE, type Pulled, type Signal, SKIP } from '../engine/signals.ts';
import { Kind, type Statement } from './blueprint.ts';
import type { Constant } from './constants.ts';
import { type Exit, Inliner } from './inliner.ts';
import { pullAfterLoop } from './loop-budget.ts';
import { print } from './print.ts';
import { beforeRounds, pullOfSteps, roundOfSteps, sourceOfSteps } from './steps.ts';
import { ownedBy, ownedByTerminal, unbox } from './unboxing.ts';
import { copiesFor } from './unrolling.ts';

/**
 * A call that gives the loop's signal, and is left to the caller. V8 throws optimised code away when
 * it comes to a call that has never run, as one at the end of a source has not.
 */
export type LastCall = [object: object, method: string];

/** Each form of generated code. After a `DONE` from it, `hasEnded` tells what is left to do. */
export interface Forms {
  /**
   * Feeds a terminal's stage. Gives `SKIP` once it has gone round its loop `rounds` times, and
   * undefined if the terminal's state is no longer what the code was written for.
   */
  terminal: (stage: Cursor<unknown>, rounds: number) => Signal | typeof SKIP | LastCall | undefined;
  /** Makes a function that does what the cursor's `pull` does. */
  pull: (cursor: Cursor<unknown>) => () => Pulled<unknown>;
  /** Makes the `next` of a sync cursor's iterator. */
  next: (cursor: Cursor<unknown>) => () => IteratorResult<unknown>;
}

export type Form = keyof Forms;

/**
 * V8 waits longer before it optimises a nested loop in the middle of a call. Such code is slower, and
 * a function that has some may never be optimised as a whole. So a loop gets this many idle ones.
 */
const NESTING = 4;

/** Leaves a loop with its signal in the variable `outcome`. */
const leave: Exit = (signal) => [`outcome=${signal};`, ['break', 'rounds']];

function loopOf(inliner: Inliner, root: Constant, body: Statement[]): string {
  const loop: Statement = ['loop', body, 'loop'];
  return print([
    'let outcome;',
    ['block', [...beforeRounds(inliner, root, leave), loop], 'rounds'],
  ]);
}

/** The body of a terminal's loop, with as many copies of a round as there is room for. */
function terminalRounds(inliner: Inliner, root: Constant, leaveRound: Exit): Statement[] {
  const { scope } = inliner;
  const count: Statement = ['if', '--rounds<0', leave(scope.nameOf(SKIP), Kind.skip), []];
  const round = (unlessReady?: Statement[]): Statement =>
    roundOfSteps(inliner, root, () => [], leaveRound, unlessReady);
  const unrolled = (one: Statement): Statement[] => [
    count,
    ...Array<Statement>(copiesFor(root, print([one]).length)).fill(one),
  ];
  const source = sourceOfSteps(root);
  if (!source.layout?.methods.has('isReady')) return unrolled(round());
  // An array or a range that is not ready has only its end left to pull.
  if (!(source.value instanceof Stage))
    return unrolled(round(leaveRound('', Kind.signal, [source, 'pull'])));
  // Without the calls that get more items, an inner loop keeps more in registers.
  return [count, round(), ['loop', unrolled(round([['break', 'ready']])), 'ready']];
}

function terminalBody(inliner: Inliner, root: Constant): string {
  const { unboxed } = inliner;
  const lastCalls = new Set<string>();
  const leaveLastCall: Exit = (signal, kinds, call) => {
    if (!call) return leave(signal, kinds);
    const [{ name }, method] = call;
    lastCalls.add(`const last_${name}_${method}=[${name},'${method}'];`);
    return leave(`last_${name}_${method}`, kinds);
  };
  // A draft finds the objects that other code gets to see, and so all that those hold.
  const owners = ownedByTerminal(root);
  for (const owner of owners) unboxed.add(owner);
  terminalRounds(inliner, root, leaveLastCall);
  for (const owner of owners) {
    if (!unboxed.has(owner)) for (const held of ownedBy(owner)) unboxed.delete(held);
  }
  inliner.restart();
  const loop = loopOf(inliner, root, terminalRounds(inliner, root, leaveLastCall));
  const { load, store } = unbox(unboxed, 'return;');
  const [open, close] = ['for(;;){'.repeat(NESTING), '}'.repeat(NESTING)];
  return `rounds|=0;${[...lastCalls].join('')}${load}${open}${loop}${store}return outcome${close}`;
}

function pullBody(inliner: Inliner, root: Constant): string {
  const round = roundOfSteps(inliner, root, (item) => [`return ${item};`], leave);
  return `${loopOf(inliner, root, [round])}return outcome`;
}

/** Its result has one allocation site, so that the runtime can elide it in a `for…of` loop. */
function nextBody(inliner: Inliner, root: Constant): string {
  const round = roundOfSteps(inliner, root, (item) => [`value=${item};`, ['break', 'got']], leave);
  const [pull, done, close] = [pullAfterLoop, DONE, closeQuietly].map((one) =>
    inliner.scope.nameOf(one),
  );
  const rest = `value=${pull}(c0,outcome);if(value===${done}){value=void 0;done=true}`;
  const loop = `got:{${loopOf(inliner, root, [round])}${rest}}`;
  return `let value,done=false;try{${loop}}catch(error){${close}(c0);throw error}return{value,done}`;
}

/** The parameters, the body and the arguments of a function that gives the pipeline's code. */
export function sourceOf(root: Constant, form: Form): [string, string, unknown[]] {
  const inliner = new Inliner(pullOfSteps);
  const constants = inliner.scope.constantsIn(root);
  const start = constants.map(([name, value]) => `const ${name}=${value};`).join('');
  if (form === 'terminal') {
    return inliner.scope.around(
      `function fused(c0,rounds){${start}${terminalBody(inliner, root)}}`,
    );
  }
  const body = form === 'pull' ? pullBody(inliner, root) : nextBody(inliner, root);
  // A closure tests an outer constant at each use for being set, which it need not do for a parameter.
  const names = ['c0', ...constants.map(([name]) => name)].join();
  return inliner.scope.around(
    `c0=>{${start}return((${names})=>function fused(){${body}})(${names})}`,
  );
}

let compiledCount = 0;

export function compile<F extends Form>(root: Constant, form: F): Forms[F] {
  const [parameters, body, args] = sourceOf(root, form);
  // The number keeps the runtime from sharing one compiled function among equal texts.
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- made of blueprints only
  const define = new Function(parameters, `${body}//${++compiledCount}`);
  return (define as (...values: unknown[]) => Forms[F])(...args);
}
