import { ENTRIES } from '../../../scripts/entries.ts';
import { type Export, ROOT_ENTRY } from './find-exports.ts';

export interface Group {
  name: string;
  title: string;
  entry: string;
  path: string;
  values: Export[];
  types: Export[];
}

/** The groups that a newcomer needs first. Any other follows, by its name. */
const LEADING = 'chain create transform select unique group window combine summarize records async';

export function groupsOf(exports: Export[]): Group[] {
  const leading = LEADING.split(' ');
  const rank = ({ name, entry }: Group): number =>
    leading.includes(name)
      ? leading.indexOf(name)
      : leading.length + ENTRIES.findIndex((one) => one.name === entry);
  return [...new Set(exports.map(({ group }) => group))]
    .sort()
    .map((name) => {
      const own = exports.filter(({ group }) => group === name);
      const { entry } = own[0];
      return {
        name,
        title: entry === ROOT_ENTRY ? name[0].toUpperCase() + name.slice(1) : entry,
        entry,
        path: `/reference/${name}/`,
        values: own.filter(({ kind }) => kind !== 'type'),
        types: own.filter(({ kind }) => kind === 'type'),
      };
    })
    .sort((a, b) => rank(a) - rank(b));
}
