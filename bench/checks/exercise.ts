import * as library from '../../dist/index.js';
import type { Contract } from '../../test/contracts/contract.ts';

export { contracts } from '../../test/contracts/table.ts';

/** Scrambled numbers, or a contract's own items over and over. */
function sourceOf(size: number, items?: unknown[]): Iterable<unknown> {
  const itemAt = (i: number): unknown =>
    items?.length ? items[i % items.length] : Math.imul(i + 1, 0x9e3779b1) >>> 4;
  return library.map(library.range(items?.length === 0 ? 0 : size), itemAt);
}

async function readUpTo(result: unknown, size: number): Promise<void> {
  const limited = library.take(result as Iterable<unknown>, size);
  await library.forEach(limited, (item) => {
    // Lazy chunks are read as they come, as they are meant to be.
    return (
      (item as Partial<Iterator<unknown>> | null)?.next &&
      library.consume(item as Iterable<unknown>)
    );
  });
}

/** Runs a contract's call on sources of `size` items, and reads at most that many results. */
export async function exercise(name: string, contract: Contract, size: number): Promise<void> {
  const args = contract.args({
    source: (items) => (contract.needsOrder ? library.range(size) : sourceOf(size, items)),
    fn: (fn) => fn,
    awaited: (fn) => fn,
  });
  try {
    const called = (library as unknown as Record<string, (...args: unknown[]) => never>)[name](
      ...args,
    );
    const result = await (contract.use ? contract.use(called) : called);
    if (contract.kind === 'lazy') await readUpTo(result, size);
    if (contract.kind !== 'branches') return;
    for (const part of result as Iterable<unknown>[]) await readUpTo(part, size);
  } catch (error) {
    // A contract's own sizes, such as the n of `strictlyN`, need not fit so long an input.
    if (!/^(TooLong|TooShort|UnequalIterables)Error$/.test((error as Error).name)) throw error;
  }
}

export function takesSources(contract: Contract): boolean {
  let count = 0;
  contract.args({ source: () => (count++, []), fn: (fn) => fn, awaited: (fn) => fn });
  return count > 0;
}
