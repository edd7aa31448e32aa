import * as library from '../../dist/index.js';
import { faultsOf, parseVectors } from '../vectors/check.js';

/** Runs the vectors, then smoke tests, each of which gives its result and the one expected. */
export async function runChecks(vectorsText, smokeTests) {
  const faults = [];
  const vectors = parseVectors(vectorsText);
  for (const vector of vectors) faults.push(...(await faultsOf(library, vector)));
  for (const [name, test] of Object.entries(smokeTests)) {
    try {
      const [actual, expected] = (await test()).map((value) => JSON.stringify(value));
      if (actual !== expected) faults.push(`${name}: expected ${expected}, got ${actual}`);
    } catch (error) {
      faults.push(`${name}: ${error}\n${error.stack}`);
    }
  }
  const smokeCount = Object.keys(smokeTests).length;
  return {
    faults: faults.slice(0, 20),
    summary: `${vectors.length} vectors, ${smokeCount} smoke tests, ${faults.length} faults`,
  };
}
