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

/** Weighs a set of stems. One that many entries use, such as "array", counts for little. */
function weigher(phrases: Set<string>[][]): (stems: Iterable<string>) => number {
  const uses = new Map<string, number>();
  for (const own of phrases) {
    for (const stem of new Set(own.flatMap((phrase) => [...phrase]))) {
      uses.set(stem, (uses.get(stem) ?? 0) + 1);
    }
  }
  const weightOf = (stem: string): number => {
    const count = uses.get(stem);
    // A word that no phrase has cannot tell one from another.
    return count ? Math.log(phrases.length / count) ** 2 : 0;
  };
  return (stems) => [...stems].reduce((sum, stem) => sum + weightOf(stem), 0);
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
  const phrases = entries.map(({ title, tasks, aliases }) =>
    [title, ...tasks, ...aliases.map(({ name }) => name)].map(stemsOf),
  );
  const weigh = weigher(phrases);
  /** From 0 to 1: how much of the query the phrase has, and how little else. */
  const likeness = (query: Set<string>, phrase: Set<string>): number => {
    const shared = weigh([...query].filter((stem) => phrase.has(stem)));
    return shared && (shared / weigh(query)) * Math.sqrt(shared / weigh(phrase));
  };

  return (query) => {
    const stems = stemsOf(query);
    const results = index.search(query);
    return results
      .map(({ id, score }) => {
        const best = Math.max(...phrases[id].map((phrase) => likeness(stems, phrase)));
        const closeness = score / results[0].score + 2 * best;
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
