import { forEach, seq } from 'iterloom';

declare function save(n: number): Promise<void>;

// A sync forEach does not wait for its callback.
forEach([1], async (n) => save(n)); // misused
seq([1]).forEach(async (n) => save(n)); // misused

seq([1]).forEach((n) => n + 1);
await seq([1])
  .toAsync()
  .forEach(async (n) => save(n));
