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

/** Exports whose types the compiler does not accept in place of those of a release. */
export const TYPE_DIFFERENCES: { version: string; names: string[]; reason: string }[] = [
  {
    version: '0.1.0',
    names: [
      'LazyIterator',
      'AsyncLazyIterator',
      'Lazy',
      'Range',
      'Channel',
      'Buckets',
      'LazyChunk',
      'CallbackIterator',
    ],
    reason: 'Since 0.2.0, a lazy iterator has `throw`.',
  },
  { version: '0.2.0', names: ['CsvType', 'CsvTypes'], reason: "Since 0.3.0, there is 'percent'." },
  { version: '0.1.0', names: ['ConfigFormat'], reason: "Since 0.2.0, it has 'json5' and 'ini'." },
  {
    version: '0.1.0',
    names: ['valueChain', 'broadcast', 'seq', 'Seq', 'AsyncSeq', 'Chained'],
    reason:
      'Their results are conditional types that were rewritten in 0.2.0, which the compiler cannot ' +
      "compare while they are generic. The release's examples and the check against 0.2.0 cover them.",
  },
];
