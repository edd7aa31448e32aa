import fc from 'fast-check';

/** The bytes of a text, cut at the given lengths in turn. */
export function* cut(text: string, lengths: number[]): Generator<Uint8Array> {
  const bytes = Buffer.from(text);
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    yield bytes.subarray(at, (at += lengths[turn % lengths.length]));
  }
}

export const chunkLengths = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
/** Quick by default. Set FUZZ_RUNS for a long run. */
export const RUNS = { seed: 27, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };
