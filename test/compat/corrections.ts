// Released examples that showed a wrong result. Correcting a wrong result breaks no promise, but
// each correction is listed here with its reason, and the example must then pass as corrected.

export interface Correction {
  version: string;
  /** The example's file and line in that release, as `npm run compat` prints it. */
  place: string;
  /** The text in the example that was wrong, and what is right. */
  released: string;
  corrected: string;
  reason: string;
}

export const CORRECTIONS: Correction[] = [];
