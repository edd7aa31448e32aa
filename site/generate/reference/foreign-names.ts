// What each export is called in other libraries, from the tables of the two "From …" guides.
import { codeSpans, plainText, tableRows } from '../markdown.ts';
import { type Export, named } from './find-exports.ts';

export interface ForeignName {
  library: string;
  name: string;
  isPython: boolean;
  /** The table's cells, in Markdown. */
  here: string;
  difference: string;
  target: Export;
}

/** The headings of the column that holds our code. */
const OUR_COLUMN = /^(iterloom|TypeScript)$/i;
const STARTERS = ['seq', 'toAsync'];
const NOTE_COLUMN = /^(Differences?|Notes?)$/i;

/** The export that does the work in a piece of code: the first one that does not just start a chain. */
function targetOf(span: string, values: Export[]): Export | undefined {
  const isChain = /^(await )?(seq\(|\.)/.test(span);
  const called = [...span.matchAll(/((?<!\.)\.)?\b(\w+)(?=[(<]|\.\w+\(|$)/g)]
    .filter(([, dot, name]) => (!dot || isChain) && named(name, values))
    .map(([, , name]) => name);
  return named(called.find((name) => !STARTERS.includes(name)) ?? called[0], values);
}

/** `uniqBy`, out of `_.uniqBy(items, key)` or `more_itertools.uniqBy`. */
const nameIn = (span: string): string | undefined =>
  /^(?:await |new )?(?:[\w$]*\.)*([\w$]+)(?:\(|$)/.exec(span)?.[1];

export function foreignNames(guide: string, exports: Export[]): ForeignName[] {
  const values = exports.filter(({ kind }) => kind !== 'type');
  return tableRows(guide).flatMap((row) => {
    const cells = [...row].map(([heading, cell]) => ({ heading: plainText(heading), cell }));
    const ours = cells.find(({ heading }) => OUR_COLUMN.test(heading));
    const note = cells.find(({ heading }) => NOTE_COLUMN.test(heading));
    if (!ours) return [];
    const targets = new Set(codeSpans(ours.cell).flatMap((span) => targetOf(span, values) ?? []));
    const theirs = cells.filter((one) => one !== ours && one !== note);
    return theirs.flatMap(({ heading, cell }) =>
      codeSpans(cell).flatMap((span) => {
        const name = nameIn(span);
        if (!name) return [];
        const isPython = heading === 'Python';
        const library = isPython ? span.split('.')[0] : heading;
        const difference = note?.cell ?? '';
        const shared = { library, name, isPython, here: ours.cell, difference };
        return [...targets].map((target) => ({ ...shared, target }));
      }),
    );
  });
}
