import MiniSearch from 'minisearch';
import type { SearchEntry } from '../../generate/search-entries.ts';

export interface Hit extends SearchEntry {
  /** Says which other library's name matched, if one did. */
  reason: string;
}

const MOST_HITS = 20;
const WEIGHTS = { function: 1, class: 1, constant: 1, guide: 0.9, type: 0.3 };

const isValue = (kind: SearchEntry['kind']): boolean => kind !== 'guide' && kind !== 'type';

/** `zip_longest`, `zipLongest()` and `itertools.zip_longest` are one name. */
const bare = (name: string): string =>
  name
    .replace(/\(.*/, '')
    .replace(/.*\.(?=\w)/, '')
    .replace(/[\s_-]/g, '')
    .toLowerCase();

/** Each word, and the parts of those that are names. */
const tokenize = (text: string): string[] =>
  (text.match(/[\p{L}\p{N}_]+/gu) ?? []).flatMap((word) => {
    const parts = word.split(/_|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
    return parts.length > 1 ? [parts.join(''), ...parts] : parts;
  });

export function searcher(entries: SearchEntry[]): (query: string) => Hit[] {
  const index = new MiniSearch({
    fields: ['title', 'names', 'text'],
    tokenize,
    searchOptions: {
      boost: { title: 6, names: 3 },
      boostDocument: (id: number) => WEIGHTS[entries[id].kind],
      combineWith: 'AND',
      prefix: true,
      fuzzy: (term) => (term.length > 4 ? 1 : false),
      tokenize: (query) => query.replaceAll('_', '').match(/[\p{L}\p{N}]+/gu) ?? [],
    },
  });
  index.addAll(
    entries.map(({ title, text, aliases }, id) => {
      const names = aliases.map(({ name }) => name).join(' ');
      return { id, title, text, names };
    }),
  );

  return (query) => {
    const wanted = bare(query);
    const aliasesOf = ({ aliases }: SearchEntry): SearchEntry['aliases'] =>
      aliases.filter(({ name }) => bare(name) === wanted);
    const named = entries
      .filter(({ kind, title }) => kind !== 'guide' && bare(title) === wanted)
      .sort((a, b) => WEIGHTS[b.kind] - WEIGHTS[a.kind]);
    const aliased = entries
      .filter((entry) => aliasesOf(entry).length > 0)
      .sort((a, b) => aliasesOf(b).length - aliasesOf(a).length);
    const begun = entries
      .filter(({ kind, title }) => isValue(kind) && wanted && bare(title).startsWith(wanted))
      .sort((a, b) => a.title.length - b.title.length);
    const similar = index.search(query).map(({ id }) => entries[id]);
    const values = named.filter(({ kind }) => isValue(kind));
    return [...new Set([...values, ...aliased, ...begun, ...named, ...similar])]
      .slice(0, MOST_HITS)
      .map((entry) => {
        const matches = aliasesOf(entry);
        const libraries = [...new Set(matches.map(({ library }) => library))].join(', ');
        return { ...entry, reason: libraries && `${matches[0].name} in ${libraries}` };
      });
  };
}
