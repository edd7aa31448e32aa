// What `StepCursor.advance` does for a row of steps, written as one round of a loop. All that is
// rare, such as a detour or the rest of a step, is left to the cursors.
import { DONE, WAIT } from '../engine/signals.ts';
import { FILTER, MAP } from '../engine/steps/lanes.ts';
import { hasEnded, type StepCursor } from '../engine/steps/step-cursor.ts';
import { Kind, type Statement } from './blueprint.ts';
import { seesOneArgument } from './callback-text.ts';
import { type Constant, STEP_LAYOUT } from './constants.ts';
import type { Exit, Inliner } from './inliner.ts';

const PULLED = Kind.item | Kind.signal;

const fieldOf = (stage: Constant, name: string): Constant => stage.fields?.get(name) as Constant;
const cursorOf = (stage: Constant): StepCursor<unknown> => stage.value as StepCursor<unknown>;

/** The steps that lead up to a cursor, first to last. There are none if it is no `StepCursor`. */
function stagesTo(last: Constant): Constant[] {
  return last.layout === STEP_LAYOUT ? [...stagesTo(fieldOf(last, 'source')), last] : [];
}

/** A map or a filter counts its items only for its callback. */
function hidesIndex({ lane, stepper }: StepCursor<unknown>): boolean {
  return (lane === MAP || lane === FILTER) && seesOneArgument(stepper.callback as object);
}

/** The statement that leaves if one of the stages has taken a detour. */
function leaveAtDetour(inliner: Inliner, stages: Constant[], leave: Exit): Statement[] {
  const test = stages.map(({ name }) => `${name}.detour!==void 0`).join('||');
  return test ? [['if', test, leave(inliner.scope.nameOf(DONE), Kind.signal), []]] : [];
}

/** Branches on the result of a method. */
function ifAnswer(
  inliner: Inliner,
  owner: Constant,
  method: string,
  then: Statement[],
  otherwise: Statement[],
): Statement[] {
  const answer = inliner.fresh('answer');
  const ask = (exit: Exit): Statement[] => inliner.call(owner, method, [], Kind.item, exit);
  return [...inliner.bind(answer, ask, []), ['if', answer, then, otherwise]];
}

function leaveIfOver(inliner: Inliner, stage: Constant, leave: Exit): Statement[] {
  if (!cursorOf(stage).stepper.isOver) return [];
  const stop = inliner.call(stage, 'stop', [], Kind.signal, leave);
  return ifAnswer(inliner, fieldOf(stage, 'stepper'), 'isOver', stop, []);
}

/** What must be tested before the first round. */
export function beforeRounds(inliner: Inliner, last: Constant, leave: Exit): Statement[] {
  return leaveAtDetour(inliner, stagesTo(last), leave);
}

/** The cursor that the steps up to `last` read from. */
export function sourceOfSteps(last: Constant): Constant {
  return last.layout === STEP_LAYOUT ? sourceOfSteps(fieldOf(last, 'source')) : last;
}

/**
 * Reads one item, and takes it through the steps up to `last` and then to `give`. It goes to `leave`
 * with `WAIT` to wait, or with `DONE` at an end or a detour. With `unlessReady` it reads only
 * an item that the source has at hand, and otherwise does that.
 */
export function roundOfSteps(
  inliner: Inliner,
  last: Constant,
  give: Exit,
  leave: Exit,
  unlessReady?: Statement[],
): Statement {
  const stages = stagesTo(last);
  const source = sourceOfSteps(last);
  const round = inliner.fresh('round');
  let item = inliner.fresh('item');
  // Any other stage takes a detour only when it is closed, and with it the source, or after that ends.
  const awaiting = stages.filter((stage) => cursorOf(stage).call !== undefined);
  const pull = (exit: Exit): Statement[] =>
    unlessReady
      ? [
          ...ifAnswer(inliner, source, 'isReady', [], unlessReady),
          ...inliner.call(source, 'nextItem', [], Kind.item, exit),
        ]
      : inliner.call(source, 'pull', [], PULLED, (value, kinds, call) =>
          (kinds === Kind.signal ? leave : exit)(value, kinds, call),
        );
  const body = [
    ...leaveAtDetour(inliner, awaiting, leave),
    ...[...stages].reverse().flatMap((stage) => leaveIfOver(inliner, stage, leave)),
    ...inliner.bind(item, pull, [[Kind.signal, () => leave(item, Kind.signal)]]),
  ];
  for (const stage of stages) {
    const [input, output] = [item, inliner.fresh('item')];
    const step = (exit: Exit): Statement[] =>
      inliner.call(fieldOf(stage, 'stepper'), 'step', [input], Kind.any, exit);
    const end = (): Statement[] =>
      cursorOf(stage).call
        ? inliner.call(stage, 'afterStep', [output, input], Kind.signal, leave)
        : inliner.call(stage, 'stop', [], Kind.signal, leave);
    if (hidesIndex(cursorOf(stage))) inliner.uncounted.add(fieldOf(stage, 'stepper'));
    body.push(
      ...inliner.bind(output, step, [
        [Kind.skip, () => [['break', round]]],
        [Kind.signal, end],
      ]),
    );
    item = output;
  }
  return ['block', [...body, ...give(item, Kind.item)], round];
}

/** The `pull` of a `StepCursor` that another cursor reads. */
export function pullOfSteps(inliner: Inliner, last: Constant, exit: Exit): Statement[] {
  const signal = inliner.fresh('signal');
  const label = inliner.fresh('steps');
  const leave: Exit = (value) => [`${signal}=${value};`, ['break', label]];
  const rounds = roundOfSteps(inliner, last, exit, leave);
  const { scope } = inliner;
  const isFinal = `${signal}===${scope.nameOf(WAIT)}||${scope.nameOf(hasEnded)}(${last.name})`;
  return [
    `let ${signal};`,
    [
      'block',
      [...beforeRounds(inliner, last, leave), ['loop', [rounds], inliner.fresh('loop')]],
      label,
    ],
    ['if', isFinal, exit(signal, Kind.signal), []],
    ...exit(`${last.name}.pull()`, PULLED),
  ];
}
