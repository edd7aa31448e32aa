/** The ways to pick `k` of `n`. Once it passes `limit`, some count above that is given at once. */
export function binomial(n: bigint, k: bigint, limit = Infinity): bigint {
  if (k > n) return k > 0n ? 0n : 1n;
  let ways = 1n;
  for (let i = 0n; i < k && i < n - k && !(ways > limit); i++) ways = (ways * (n - i)) / (i + 1n);
  return ways;
}

/** An exact result as a number. `remedy` says how to get a bigint. */
export function safeNumber(name: string, value: bigint, remedy: string): number {
  if (value <= Number.MAX_SAFE_INTEGER) return Number(value);
  throw new RangeError(`${name}: the result is past 2^53; pass ${remedy}`);
}
