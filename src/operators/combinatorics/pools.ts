import { type ProductOptions, repeated } from '../../engine/options/factors.ts';
import { listOf } from '../../errors/check-iterable.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** The pools of a product as arrays, `repeat` times over. Each is read once. */
export function poolsOf(
  name: string,
  pools: Iterable<Iterable<unknown>>,
  options: ProductOptions,
): unknown[][] {
  checkOptions(name, options);
  const { repeat = 1 } = options;
  checkInteger(name, 'repeat', repeat);
  const lists = listOf(name, 'pools', pools).map((pool) => listOf(name, 'a pool', pool));
  return repeated(name, lists, repeat, 0);
}
