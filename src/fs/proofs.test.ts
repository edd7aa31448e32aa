import { expect, test } from 'vitest';
import { killHolders, killWriters, leakDescriptors } from '../../test/support/proofs.js';
import { sandbox } from '../../test/support/sandbox.js';

const at = sandbox();

test('a killed writer never leaves a torn file', async () => {
  expect(await killWriters(at(), { kills: 8 })).toMatchObject({ torn: 0 });
});

test('killed holders never let two in, nor lose an update', async () => {
  const result = await killHolders(at(), { processes: 4, kills: 4 });
  expect(result).toMatchObject({ overlaps: 0, lostUpdates: 0 });
  expect(result.increments).toBeGreaterThan(0);
});

test('early stops leave no descriptor open', async () => {
  expect(await leakDescriptors(at(), { stops: 200 })).toMatchObject({ leaked: 0 });
});
