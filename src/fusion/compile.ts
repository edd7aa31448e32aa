import type { Cursor } from '../engine/cursor.ts';
import { closeQuietly } from '../engine/driver.ts';
import { DONE } from '../engine/signals.ts';
import { Entry } from './cache.ts';
import type { Compiled, Form } from './forms.ts';
import { writeLoop } from './loop-writer.ts';
import { takeOver, takeOverSync } from './outcome.ts';
import type { Plan } from './plan.ts';
import { Prologue } from './prologue.ts';
import { RoundWriter } from './round-writer.ts';
import { Scope } from './scope.ts';
import { partOf, Survey } from './survey.ts';
import { unbox } from './unboxing.ts';

/**
 * V8 waits longer before it optimises a nested loop in the middle of a call. Such code is slower, and
 * a function that has some may never be optimised as a whole. So a loop gets this many idle ones.
 */
const NESTING = 4;

let compiledCount = 0;

function terminalBody(plan: Plan): string {
  const { load, store } = unbox(plan);
  const loop = writeLoop(plan);
  const [open, close] = ['for(;;){'.repeat(NESTING), '}'.repeat(NESTING)];
  return `rounds|=0;${load}${open}${loop}${store}return outcome${close}`;
}

function pullBody(plan: Plan): string {
  const writer = new RoundWriter(plan);
  const loop = writeLoop(plan, writer);
  // An async cursor's source may close some time after the cursor does.
  const closed = [...writer.asyncCursors]
    .map((name) => `if(${name}.isClosed)return p0.pull();`)
    .join('');
  return `${closed}${loop}return ${plan.scope.nameOf(takeOver)}(p0,outcome)`;
}

/** Its result has one allocation site, so that the runtime can elide it in a `for…of` loop. */
function nextBody(plan: Plan): string {
  const loop = writeLoop(plan);
  const [pull, done, close] = [takeOverSync, DONE, closeQuietly].map((one) =>
    plan.scope.nameOf(one),
  );
  const rest = `value=${pull}(p0,outcome);if(value===${done}){value=void 0;done=true}`;
  return `let value,done=false;try{got:{${loop}${rest}}}catch(error){${close}(p0);throw error}return{value,done}`;
}

/** Throws where generating code is forbidden. */
export function compile(cursor: Cursor<unknown>, form: Form, isShared: boolean): Compiled {
  const plan: Plan = {
    form,
    isShared,
    root: partOf(cursor),
    scope: new Scope(),
    unboxed: new Set(),
  };
  new Survey(new Entry(), cursor, plan.root);
  const { text, constants } = new Prologue(plan.scope, plan.root);
  // The number keeps the runtime from sharing one compiled function among equal texts.
  const name = `function fused${++compiledCount}`;
  if (form === 'terminal') {
    return plan.scope.evaluate(`${name}(p0,rounds){${text}${terminalBody(plan)}}`) as Compiled;
  }
  const body = form === 'pull' ? pullBody(plan) : nextBody(plan);
  // A closure tests an outer constant at each use for being set, which it need not do for a parameter.
  const closure = `((${constants.join()})=>${name}(){${body}})(${constants.join()})`;
  return plan.scope.evaluate(`p0=>{${text}return${closure}}`) as Compiled;
}
