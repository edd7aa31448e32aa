/** Gives a process warning, or in a runtime that has no process, a warning on the console. */
export function warn(message: string, code: string): void {
  const runtime = globalThis.process as Partial<typeof process> | undefined;
  if (runtime?.emitWarning) runtime.emitWarning(message, { code });
  else console.warn(message);
}
