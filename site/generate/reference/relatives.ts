import { type Export, named } from './find-exports.ts';

const MOST = 8;
const COMMON_WORDS = ['all', 'error', 'from', 'with'];

/** The stems of a name's words, so that `chunked` meets `ichunked` and `chunkedByTime`. */
const stemsOf = (name: string): string[] =>
  name
    .split(/(?=[A-Z])/)
    .map((word) => word.toLowerCase().replace(/(ed|ing|s)$/, ''))
    .filter((word) => word.length > 2 && !COMMON_WORDS.includes(word));

/** A name in a comment that is also one of the export's own parameters means the parameter. */
const mentions = (one: Export, other: Export, exports: Export[]): boolean =>
  one.doc.text.includes(`\`${other.name}\``) &&
  named(other.name, exports, one.entry) === other &&
  !one.options.some(({ name }) => name === other.name) &&
  !one.signatures.some((signature) => new RegExp(`\\b${other.name}\\??:`).test(signature));

/** The share of one comment's longer words that the other has too. */
function likeness(one: Export, other: Export): number {
  const words = one.doc.text.match(/[a-z]{5,}/g) ?? [];
  return words.filter((word) => other.doc.text.includes(word)).length / (words.length + 1);
}

function closeness(one: Export, other: Export, exports: Export[]): number {
  const stems = stemsOf(one.name);
  const shared = stems.filter((stem) => other.name.toLowerCase().includes(stem)).length;
  const isInGroup = one.group === other.group && one.kind === other.kind;
  return (
    (mentions(one, other, exports) ? 8 : 0) +
    (mentions(other, one, exports) ? 4 : 0) +
    (one.file === other.file ? 3 : 0) +
    (shared > 0 && one.entry === other.entry ? (2 * shared) / stems.length : 0) +
    (isInGroup ? 0.5 + likeness(one, other) / 2 : 0)
  );
}

/** The closest exports. Mere neighbours in its group only fill up a list that is short. */
export function relativesOf(one: Export, exports: Export[]): Export[] {
  return exports
    .filter(({ kind, name, declaredName }) => kind !== 'type' && name === declaredName)
    .filter(({ name, file }) => name !== one.declaredName || file !== one.file)
    .map((other) => ({ other, score: closeness(one, other, exports) }))
    .sort((a, b) => b.score - a.score)
    .filter(({ score }, index) => score > (index < 3 ? 0 : 1.5))
    .slice(0, MOST)
    .map(({ other }) => other);
}
