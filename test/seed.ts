import fc from 'fast-check';

// Property tests are repeatable; a longer fuzzing run sets both variables.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
});
