import GithubSlugger from 'github-slugger';
import { plainText, withoutFences } from './markdown.ts';
import type { Catalogue } from './pages/export-page.ts';
import type { Guide } from './pages/guides.ts';
import { summaryOf } from './pages/index-pages.ts';
import { type Export, originalOf } from './reference/find-exports.ts';

export interface SearchEntry {
  kind: Export['kind'] | 'guide';
  title: string;
  /** The entry point or the guide that it is in. */
  place: string;
  path: string;
  summary: string;
  text: string;
  /** What people type when they look for it. */
  tasks: string[];
  /** Its names elsewhere. */
  aliases: { library: string; name: string }[];
}

/** A section of a guide lists its phrases in a comment: `<!-- tasks: one, another -->`. */
const tasksIn = (section: string): string[] =>
  /<!-- tasks: (.+) -->/.exec(section)?.[1].split(', ') ?? [];

function sectionsOf({ title, path, markdown }: Guide): SearchEntry[] {
  const slugger = new GithubSlugger();
  return withoutFences(markdown)
    .split(/^#+ /m)
    .slice(1)
    .map((part, index) => {
      const [heading, ...lines] = part.split('\n');
      const anchor = slugger.slug(plainText(heading));
      const text = plainText(lines.join('\n'));
      return {
        kind: 'guide',
        title: index === 0 ? title : plainText(heading),
        place: index === 0 ? 'Guide' : title,
        path: index === 0 ? path : `${path}#${anchor}`,
        summary: text.slice(0, 160),
        text,
        tasks: tasksIn(lines.join('\n')),
        aliases: [],
      };
    });
}

export function searchEntries({ exports, foreign, guides }: Catalogue): SearchEntry[] {
  const entries = exports.map((one) => {
    const isAlias = originalOf(one, exports) !== undefined;
    const parts = [...one.options, ...one.members.filter(({ isOperator }) => !isOperator)];
    return {
      kind: one.kind,
      title: one.name,
      place: one.entry,
      path: one.path,
      summary: plainText(summaryOf(one)),
      text: [plainText(one.doc.text), ...parts.map(({ name }) => name)].join(' '),
      // An alias shares its comment, and would only repeat the result.
      tasks: isAlias ? [] : one.doc.tasks,
      aliases: foreign
        .filter(({ target }) => target === one)
        .map(({ library, name }) => ({ library, name })),
    };
  });
  return [...entries, ...guides.flatMap(sectionsOf)];
}
