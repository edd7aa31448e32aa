export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' &&
    typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function'
  );
}
