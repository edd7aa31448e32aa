import { expect, test } from 'vitest';
import { seq } from '../index.ts';

test.each(['roundRobin', 'chain'])('%s ends when a callback reads its own chain', (name) => {
  const reading = seq([1]).filter(() => !chain.next());
  const chain = reading[name]([]);
  expect(chain.toArray()).toEqual([]);
});

test.each([1, 25_000])(
  'a source that a callback returns after closing its chain at item %i is closed',
  (last) => {
    let open = 0;
    const inner = () => {
      open++;
      return seq([0]).finalize(() => open--);
    };
    const chain = seq(Array.from({ length: 30_000 }, (_, n) => n)).flatMap((n) => {
      if (n === last) chain.return();
      return inner();
    });
    expect([chain.count(), open]).toEqual([last, 0]);
  },
);
