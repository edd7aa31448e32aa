// What `StepCursor.advance` does for a row of steps, written as one round of a loop. All that is
// rare, such as a detour or the rest of a step, is left to the cursors.
import { DONE, WAIT } from '../engine/signals.ts';
import type { StepCursor } from '../engine/steps/step-cursor.ts';
import { Kind, type Statement } from './blueprint.ts';
import { type Constant, STEP_LAYOUT } from './constants.ts';
import type { Exit, Inliner } from './inliner.ts';

const PULLED = Kind.item | Kind.signal;

const fieldOf = (stage: Constant, name: string): Constant => stage.fields?.get(name) as Constant;
const cursorOf = (stage: Constant): StepCursor<unknown> => stage.value as StepCursor<unknown>;

/** The steps that lead up to a cursor, first to last. There are none if it is no `StepCursor`. */
function stagesTo(last: Constant): Constant[] {
  return last.layout === STEP_LAYOUT ? [...stagesTo(fieldOf(last, 'source')), last] : [];
}

/** The statement that leaves if one of the stages has taken a detour. */
function leaveAtDetour(inliner: Inliner, stages: Constant[], leave: Exit): Statement[] {
  const test = stages.map(({ name }) => `${name}.detour!==void 0`).join('||');
  return test ? [['if', test, leave(inliner.scope.nameOf(DONE), Kind.signal), []]] : [];
}

/** What must be tested before the first round. */
export function beforeRounds(inliner: Inliner, last: Constant, leave: Exit): Statement[] {
  return leaveAtDetour(inliner, stagesTo(last), leave);
}

/**
 * Reads one item, and takes it through the steps up to `last` and then to `give`. It goes to `leave`
 * with `WAIT` to wait, or with `DONE` for the cursors to take over.
 */
export function roundOfSteps(inliner: Inliner, last: Constant, give: Exit, leave: Exit): Statement {
  const stages = stagesTo(last);
  const source = stages.length > 0 ? fieldOf(stages[0], 'source') : last;
  const round = inliner.fresh('round');
  let item = inliner.fresh('item');
  // Any other stage takes a detour only when it is closed, and with it the source, or after that ends.
  const mayDivert = (stage: Constant): boolean =>
    cursorOf(stage).call !== undefined || cursorOf(stage).stepper.step.length > 1;
  const body = [
    ...leaveAtDetour(inliner, stages.filter(mayDivert), leave),
    ...inliner.bind(item, (exit) => inliner.call(source, 'pull', [], PULLED, exit), [
      [Kind.signal, () => leave(item, Kind.signal)],
    ]),
  ];
  for (const stage of stages) {
    const [input, output] = [item, inliner.fresh('item')];
    const step = (exit: Exit): Statement[] =>
      inliner.call(fieldOf(stage, 'stepper'), 'step', [input, stage.name], Kind.any, exit);
    body.push(
      ...inliner.bind(output, step, [
        [Kind.skip, () => [['break', round]]],
        [Kind.signal, () => leave(`${stage.name}.afterStep(${output},${input})`, Kind.signal)],
      ]),
    );
    item = output;
  }
  return ['block', [...body, ...give(item, Kind.item)], round];
}

/** The `pull` of a `StepCursor` that another cursor reads. */
export function pullOfSteps(inliner: Inliner, last: Constant, exit: Exit): Statement[] {
  const stages = stagesTo(last);
  const signal = inliner.fresh('signal');
  const label = inliner.fresh('steps');
  const leave: Exit = (value) => [`${signal}=${value};`, ['break', label]];
  const rounds = roundOfSteps(inliner, last, exit, leave);
  const left = exit(`${last.name}.pull()`, PULLED);
  const hasRest = stages.some((stage) => cursorOf(stage).stepper.rest !== undefined);
  const mustWait = `${signal}===${inliner.scope.nameOf(WAIT)}`;
  return [
    `let ${signal};`,
    [
      'block',
      [...beforeRounds(inliner, last, leave), ['loop', [rounds], inliner.fresh('loop')]],
      label,
    ],
    ['if', mustWait, exit(signal, Kind.signal), []],
    // A call that might give an item makes the reader's code slower, so an end is passed on directly.
    ...(hasRest ? [] : leaveAtDetour(inliner, stages, () => left)),
    ...(hasRest ? left : exit(signal, Kind.signal)),
  ];
}
