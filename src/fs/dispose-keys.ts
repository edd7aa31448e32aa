import { ASYNC_DISPOSE, DISPOSE } from '../engine/protocol.ts';

// A `vm` context of Node 20, and so a Jest test, has no `Symbol.dispose`. Declared this way, the
// engine's stand-ins satisfy `Disposable` and `AsyncDisposable`.
export const DISPOSE_KEY: typeof Symbol.dispose = DISPOSE as never;
export const ASYNC_DISPOSE_KEY: typeof Symbol.asyncDispose = ASYNC_DISPOSE as never;
