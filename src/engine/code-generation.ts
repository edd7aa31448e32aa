let isAllowed: boolean | undefined;

/** Whether the runtime lets code be generated. It asks once, since a page reports each refusal. */
export function mayGenerateCode(): boolean {
  if (isAllowed === undefined) {
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval
      isAllowed = typeof new Function('') === 'function';
    } catch {
      isAllowed = false;
    }
  }
  return isAllowed;
}
