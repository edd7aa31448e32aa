import {
  blocks,
  code,
  codeSpans,
  fence,
  frontmatter,
  oneLine,
  plainText,
  section,
  table,
} from '../markdown.ts';
import { errorsOf, memoryOf, statedErrors } from '../reference/costs.ts';
import type { Member, Option } from '../reference/declarations.ts';
import { type Export, named, originalOf, ROOT_ENTRY } from '../reference/find-exports.ts';
import type { ForeignName } from '../reference/foreign-names.ts';
import { pictureOf } from '../reference/picture.ts';
import { relativesOf } from '../reference/relatives.ts';
import type { Guide } from './guides.ts';
import { exportTable, linkTo, summaryOf } from './index-pages.ts';
import type { Page } from './page.ts';

export interface Catalogue {
  exports: Export[];
  foreign: ForeignName[];
  guides: Guide[];
}

const list = (items: string[]): string => items.map((item) => `- ${item}`).join('\n');
const links = (exports: Export[]): string => exports.map(linkTo).join(', ');
const signatures = (texts: string[]): string => fence('typescript', texts.join('\n'));
const labelled = (label: string, text: string | undefined): string =>
  text ? `**${label}:** ${text}` : '';

function optionList(options: Option[]): string {
  const items = options.map(({ name, type, isRequired, text }) => {
    const head = `**${name}** ${code(type)}${isRequired ? ' _required_' : ''}`;
    return `${head}<br>${oneLine(text)}`;
  });
  return items.length > 0 ? blocks('<div class="options">', list(items), '</div>') : '';
}

function memberSection({ name, doc, options, signatures: texts }: Member): string {
  return blocks(
    `### ${code(name)}`,
    signatures(texts),
    doc.text,
    ...doc.examples,
    optionList(options),
    labelled('Memory', doc.memory),
    labelled('Throws', statedErrors(doc).join(' ')),
  );
}

function members({ members: all }: Export, exports: Export[]): string {
  const operators = exports.filter(
    ({ name, entry }) =>
      entry === ROOT_ENTRY && all.some((member) => member.isOperator && member.name === name),
  );
  const own = all.filter(({ name }) => !operators.some((one) => one.name === name));
  return blocks(
    operators.length > 0 && `These functions are its methods: ${links(operators)}.`,
    ...own.map(memberSection),
  );
}

function badges(one: Export, exports: Export[]): string {
  const isMethod =
    one.entry === ROOT_ENTRY &&
    exports.some(({ members: all }) => all.some((m) => m.isOperator && m.name === one.name));
  const texts = [one.kind, `from '${one.entry}'`, ...(isMethod ? ['also a method of seq'] : [])];
  return `<p class="badges">${texts.map((text) => `<span>${text}</span>`).join(' ')}</p>`;
}

function otherNames(one: Export, { exports, foreign }: Catalogue): string {
  const isSame = (other: Export): boolean =>
    other.file === one.file && other.declaredName === one.declaredName;
  const names = foreign.filter(({ target }) => isSame(target));
  const python = names
    .filter(({ isPython }) => isPython)
    .map(({ library, name, here, difference }) => [code(`${library}.${name}`), here, difference]);
  const columns = python.some(([, , difference]) => difference) ? 3 : 2;
  const javascript = names.filter(({ isPython }) => !isPython);
  const libraries = [...new Set(javascript.map(({ library }) => library))].map((library) => {
    const own = javascript.filter((other) => other.library === library);
    return `${library}: ${[...new Set(own.map(({ name }) => `**${name}**`))].join(', ')}`;
  });
  return blocks(
    labelled('Also exported as', links(exports.filter((other) => other !== one && isSame(other)))),
    table(
      ['Python', 'iterloom', 'Difference'].slice(0, columns),
      python.map((row) => row.slice(0, columns)),
    ),
    libraries.length > 0 && `Closest in JavaScript:\n\n${list(libraries)}`,
  );
}

const uses = (one: Export, { name }: Export): boolean =>
  [one.signatures, one.construct?.signatures ?? [], one.options.map(({ type }) => type)]
    .flat()
    .some((text) => text.split(/\W+/).includes(name));

function declaration(one: Export, exports: Export[]): string {
  const isType = ({ kind }: Export): boolean => kind === 'type' || kind === 'class';
  const types = exports.filter((other) => other !== one && isType(other) && uses(one, other));
  const meant = types.filter((type) => named(type.name, exports, one.entry) === type);
  return blocks(signatures(one.signatures), labelled('Types', links(meant)));
}

function guidesOn({ name, entry }: Export, guides: Guide[]): string {
  const imported = new RegExp(`^import \\{[^}]*\\b${name}\\b[^}]*\\} from '${entry}'`, 'm');
  const isOn = ({ markdown, path }: Guide): boolean =>
    !/from-|changelog/.test(path) &&
    (imported.test(markdown) || codeSpans(markdown).some((span) => span.startsWith(`${name}(`)));
  return guides
    .filter(isOn)
    .map(({ title, path }) => `[${title}](${path})`)
    .join(' · ');
}

function typeBody(one: Export, { exports }: Catalogue): string {
  const users = exports.filter((other) => other.kind !== 'type' && uses(other, one));
  return blocks(
    one.doc.text,
    ...one.doc.examples,
    declaration(one, exports),
    section('Members', members(one, exports)),
    section('Used by', links(users)),
  );
}

function valueBody(one: Export, catalogue: Catalogue, hasPicture: boolean): string {
  const { doc, construct } = one;
  const { exports, guides } = catalogue;
  const isError = one.kind === 'class' && one.name.endsWith('Error');
  const hasCosts = !isError && (one.kind !== 'constant' || doc.memory !== undefined);
  const [lead, ...details] = doc.text.split('\n\n');
  const original = originalOf(one, exports);
  return blocks(
    original &&
      `${code(one.name)} is another name for ${linkTo(original)}, so the example uses that name.`,
    lead,
    ...doc.examples,
    hasPicture && '<ItemsPicture :picture="$frontmatter.picture" />',
    ...details,
    construct &&
      section('Constructor', blocks(signatures(construct.signatures), construct.doc.text)),
    section('Options', optionList(one.options)),
    hasCosts && section('Memory', memoryOf(one)),
    hasCosts && section('Throws', list(errorsOf(one))),
    section('Signature', declaration(one, exports)),
    section('Members', members(one, exports)),
    section('Other names', otherNames(one, catalogue)),
    section(
      'Related',
      blocks(exportTable(relativesOf(one, exports)), labelled('Guides', guidesOn(one, guides))),
    ),
  );
}

export async function exportPage(one: Export, catalogue: Catalogue): Promise<Page> {
  const picture = await pictureOf(one);
  const description = plainText(summaryOf(one));
  const markdown = blocks(
    frontmatter({ description, pageClass: 'export', outline: [2, 3], picture }),
    `# ${one.name}`,
    badges(one, catalogue.exports),
    one.kind === 'type' ? typeBody(one, catalogue) : valueBody(one, catalogue, Boolean(picture)),
  );
  return { path: one.path, markdown };
}
