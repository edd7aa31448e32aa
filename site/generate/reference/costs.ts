// What is known of an export's memory and errors, from its comment and its tested contracts.
import { pathToFileURL } from 'node:url';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/entries.ts';
import type { Contract } from '../../../test/contracts/contract.ts';
import { examplesIn, oneLine, sentences } from '../markdown.ts';
import type { DocComment } from './doc-comment.ts';
import { type Export, ROOT_ENTRY } from './find-exports.ts';

// By URL, since the table is test code, which has no types to check.
const { contracts } = (await import(pathToFileURL(join(ROOT, 'test/contracts/table.ts')).href)) as {
  contracts: { name: string; contract: Contract }[];
};

/** The contracts under which the export reads a source. */
function contractsOf({ name, entry }: Export): Contract[] {
  const takesSource = (contract: Contract): boolean => {
    let sources = 0;
    contract.args({ source: () => (sources++, []), fn: (fn) => fn, awaited: (fn) => fn });
    return sources > 0;
  };
  return contracts
    .filter((one) => entry === ROOT_ENTRY && one.name === name)
    .map(({ contract }) => contract)
    .filter(takesSource);
}

export function memoryOf(one: Export): string {
  const { memory, text } = one.doc;
  if (memory) return memory[0].toUpperCase() + memory.slice(1);
  const said = sentences(text).filter((sentence) => /\bmemory\b/i.test(sentence));
  if (said.length > 0) return said.join(' ');
  const tested = contractsOf(one);
  if (tested.some(({ holds }) => holds)) return 'Can grow with the length of the input.';
  if (tested.length > 0 && !tested.some(({ superlinear }) => superlinear)) {
    return 'It streams: it does not hold on to the whole input.';
  }
  return 'No bound is documented.';
}

/** The comment's `@throws` tags, with the errors' names as code. */
export const statedErrors = ({ throws }: DocComment): string[] =>
  throws.map((text) => oneLine(text).replace(/(?<![`\w])([A-Z]\w*)?Error\b(?!`)/g, '`$&`'));

export function errorsOf(one: Export): string[] {
  const errors = [one.doc, one.construct?.doc].flatMap((doc) => (doc ? statedErrors(doc) : []));
  const isListed = (name: string): boolean => errors.some((text) => text.includes(name));
  for (const sentence of sentences(one.doc.text)) {
    const named = /\b(?:throws?|rejects? with|fails? with|is) an? `(\w*Error)`/i.exec(sentence);
    const isNew = named ? !isListed(named[1]) : /^(It t|T)hrows\b/.test(sentence);
    if (isNew) errors.push(sentence);
  }
  for (const example of one.doc.examples.flatMap(examplesIn)) {
    for (const [, name] of example.matchAll(/\/\/ throws (\w+)/g)) {
      if (!isListed(name)) errors.push(`\`${name}\`, as in the example.`);
    }
  }
  for (const { name, doc } of one.members) {
    errors.push(...statedErrors(doc).map((text) => `From \`${name}\`: ${text}`));
  }
  const readsSource = contractsOf(one).length > 0;
  if (one.checksArguments) errors.push('`TypeError` or `RangeError` for an invalid argument.');
  else if (readsSource) errors.push('`TypeError` if a source is not iterable.');
  const catches = one.signatures.some((text) => text.includes('ErrorMatcher'));
  if (readsSource && !catches && !isListed('the source'))
    errors.push('An error from a source reaches you unchanged.');
  return errors.length > 0 ? errors : ['No error is documented.'];
}
