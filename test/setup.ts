import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_261), numRuns: 100 });

// A fault in the compiler only warns users, and would otherwise let every test pass unfused.
process.on('warning', (warning: Error & { code?: string }) => {
  if (warning.code === 'ITERLOOM_FUSION') throw warning;
});
