import MiniSearch from 'minisearch';
import type { SearchEntry } from '../../generate/search-entries.ts';
import { stemOf, stemsOf, tokenize } from './search-words.ts';

export interface Hit extends SearchEntry {
  /** Says which other library's name matched, if one did. */
  reason: string;
}

const MOST_HITS = 20;
const WEIGHTS = { function: 1, class: 1, constant: 1, guide: 0.6, type: 0.2 };

const isValue = (kind: SearchEntry['kind']): boolean => kind !== 'guide' && kind !== 'type';

/** `zip_longest`, `zipLongest()` and `itertools.zip_longest` are one name. */
const bare = (name: string): string =>
  name
    .replace(/\(.*/, '')
    .replace(/.*\.(?=\w)/, '')
    .replace(/[\s_-]/g, '')
    .toLowerCase();

/** From 0 to 1: how much of the query the closest phrase has, and how little else. */
function likeness(query: Set<string>, phrases: Set<string>[]): number {
  const shares = phrases.map((phrase) => {
    const shared = [...query].filter((stem) => phrase.has(stem)).length;
    return shared && shared / Math.sqrt(query.size * phrase.size);
  });
  return Math.max(0, ...shares);
}

/** Finds the entries that have any word of a query, the closest to its task first. */
function wordSearcher(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch({
    fields: ['title', 'tasks', 'names', 'summary', 'text'],
    tokenize,
    processTerm: stemOf,
    searchOptions: {
      boost: { title: 3, tasks: 4, names: 2, summary: 1.5 },
      prefix: (term, place, terms) => term.length > 2 && place === terms.length - 1,
      fuzzy: (term) => (term.length > 5 ? 1 : false),
    },
  });
  index.addAll(
    entries.map(({ title, summary, text, aliases, tasks }, id) => {
      const names = aliases.map(({ name }) => name).join(' ');
      return { id, title, summary, text, names, tasks: tasks.join(' ') };
    }),
  );
  const phrases = entries.map(({ title, tasks }) => [title, ...tasks].map(stemsOf));

  return (query) => {
    const stems = stemsOf(query);
    const results = index.search(query);
    return results
      .map(({ id, score }) => {
        const closeness = score / results[0].score + 2 * likeness(stems, phrases[id]) ** 2;
        return { entry: entries[id], rank: closeness * WEIGHTS[entries[id].kind] };
      })
      .sort((a, b) => b.rank - a.rank)
      .map(({ entry }) => entry);
  };
}

export function searcher(entries: SearchEntry[]): (query: string) => Hit[] {
  const byWords = wordSearcher(entries);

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
    const meant = entries.filter(({ tasks }) => tasks.some((task) => bare(task) === wanted));
    const similar = byWords(query);
    const values = named.filter(({ kind }) => isValue(kind));
    return [...new Set([...values, ...aliased, ...meant, ...begun, ...named, ...similar])]
      .slice(0, MOST_HITS)
      .map((entry) => {
        const matches = aliasesOf(entry);
        const libraries = [...new Set(matches.map(({ library }) => library))].join(', ');
        return { ...entry, reason: libraries && `${matches[0].name} in ${libraries}` };
      });
  };
}
