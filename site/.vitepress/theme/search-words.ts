// Cuts text into the stems that the search compares.
import { stemmer } from 'stemmer';

const FILLERS = new Set(
  'a an and are as at be by can do does for from how i in into is it its me my of on or that the to want what with'.split(
    ' ',
  ),
);

/** Words that people use for one another. The first stands for its group. */
const SYNONYMS = [
  'item element entry',
  'array list',
  'remove drop delete eliminate discard rid',
  'large big huge giant massive',
  'directory folder dir',
  'field property attribute',
  'several multiple many',
  'error exception',
  'config configuration settings',
  'duplicate dupe dup',
  'temporary temp tmp',
  'average avg',
  'moving sliding rolling',
  'largest biggest greatest highest maximum',
  'smallest lowest minimum',
  'gzip gzipped gz gunzip',
  'second millisecond minute',
];

const STANDS_FOR = new Map(
  SYNONYMS.map((group) => group.split(' ').map(stemmer)).flatMap((stems) =>
    stems.map((stem) => [stem, stems[0]]),
  ),
);

/** The stem of a word, or `null` for one that says nothing about the task. */
export function stemOf(word: string): string | null {
  if (FILLERS.has(word.toLowerCase())) return null;
  const stem = stemmer(word);
  return STANDS_FOR.get(stem) ?? stem;
}

const partsOf = (word: string): string[] => word.split(/_|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

/** Each word, and the parts of those that are names. */
export const tokenize = (text: string): string[] =>
  wordsOf(text)
    .map(partsOf)
    .flatMap((parts) => (parts.length > 1 ? [parts.join(''), ...parts] : parts));

/** The distinct stems of a phrase, in which a name counts as its parts. */
export const stemsOf = (text: string): Set<string> =>
  new Set(
    wordsOf(text)
      .flatMap(partsOf)
      .flatMap((word) => stemOf(word) ?? []),
  );
