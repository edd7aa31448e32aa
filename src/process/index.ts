export type { CrashError, CrashFrame, CrashReport } from './crash-report.ts';
export { type DumpTarget, dumpTo, type DumpToOptions } from './dump-to.ts';
export { exitOnMemoryError } from './exit-on-memory-error.ts';
export {
  type CrashContext,
  type CrashHandler,
  type InstalledCrashHandler,
  onCrash,
  type OnCrashOptions,
  type ProcessHook,
} from './on-crash.ts';
export { shutdownSignal } from './shutdown-signal.ts';
export type { CrashValue } from './snapshot.ts';
