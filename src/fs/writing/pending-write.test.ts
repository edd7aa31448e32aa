import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { awaiting, awaitSteps, call, runSteps } from '../steps.ts';
import { sandbox } from '../../../test/support/sandbox.js';
import { PendingWrite } from './pending-write.ts';

const at = sandbox();

/** A call that waits, as for a thread, until what follows it in the test has run. */
function* delayed(...args) {
  yield* awaiting(() => undefined);
  yield* call(...args);
}

test('a rename that was hurried counts as landed, and does not happen again', async () => {
  const [pending, staged, target] = [new PendingWrite(), at('staged', 'early'), at('a')];
  const landing = awaitSteps(pending.land(target, delayed('rename', staged, target), staged));
  runSteps(pending.hurry(at('other')));
  expect(fs.existsSync(target)).toBe(false);
  runSteps(pending.hurry(target));
  expect(fs.readFileSync(target, 'utf8')).toBe('early');
  at('a', 'late');
  expect([await landing, fs.readFileSync(target, 'utf8')]).toEqual([true, 'late']);
});

test('a landing that fails is an error, unless it was overtaken', async () => {
  const [pending, staged, target] = [new PendingWrite(), at('staged', 'early'), at('a', 'late')];
  const link = () => awaitSteps(pending.land(target, delayed('link', staged, target)));
  await expect(link()).rejects.toMatchObject({ code: 'EEXIST' });
  const landing = link();
  pending.overtake(target);
  expect([await landing, await link()]).toEqual([false, false]);
});
