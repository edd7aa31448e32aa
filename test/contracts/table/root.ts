import { exempt, type Table } from '../contract.ts';

export default {
  seq: exempt('every suite runs through the chain too'),
  reusable: exempt('refuses the one-shot sources of the suites; each run is a chain'),
  setStrict: exempt('a switch'),
  setFusion: exempt('a switch'),
  equals: exempt('a symbol'),
  hash: exempt('a symbol'),
  TooLongError: exempt('an error class'),
  TooShortError: exempt('an error class'),
  UnequalIterablesError: exempt('an error class'),
} satisfies Table;
