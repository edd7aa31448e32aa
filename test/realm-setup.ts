import { runInThisContext } from 'node:vm';

// Node 20 defines these symbols in its main realm only. Jest copies them in the same way.
const outer = runInThisContext('Symbol');
for (const name of ['dispose', 'asyncDispose']) Symbol[name] ??= outer[name];
