import fc from 'fast-check';
import { state } from '../src/fusion/code-for.ts';

// So that tests of a moderate size run as generated code too.
state.itemsBeforeCode = 20_000;

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_261), numRuns: 100 });

// A fault in the compiler only warns users, and would otherwise let every test pass unfused.
function failOnFusionFault(warning: Error & { code?: string }): void {
  if (warning.code === 'ITERLOOM_FUSION') throw warning;
}

// This file runs again for each test file in a process.
if (!process.listeners('warning').some(({ name }) => name === failOnFusionFault.name)) {
  process.on('warning', failOnFusionFault);
}
