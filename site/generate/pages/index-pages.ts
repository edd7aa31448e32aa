// The pages that list exports: one for the whole reference, and one for each group.
import { blocks, code, section, sentences, table } from '../markdown.ts';
import type { Export } from '../reference/find-exports.ts';
import type { Group } from '../reference/groups.ts';
import type { Page } from './page.ts';

export const linkTo = ({ name, path }: Export): string => `[${code(name)}](${path})`;

export const summaryOf = ({ doc }: Export): string => sentences(doc.text)[0] ?? '';

export function exportTable(exports: Export[]): string {
  const rows = exports.map((one) => [linkTo(one), summaryOf(one)]);
  const listed = table(['Name', 'Summary'], rows);
  return listed && blocks('<div class="exports">', listed, '</div>');
}

function groupPage({ title, entry, path, values, types }: Group): Page {
  const markdown = blocks(
    `# ${title}`,
    `Import these from ${code(entry)}.`,
    exportTable(values),
    section('Types', exportTable(types)),
  );
  return { path, markdown };
}

export function indexPages(groups: Group[]): Page[] {
  const markdown = blocks(
    '# Reference',
    'Every export, by what it is for. The search also knows their names in other libraries.',
    ...groups.map(({ title, path, values }) =>
      blocks(
        `## [${title}](${path})`,
        '<div class="names">',
        values.map(linkTo).join(' '),
        '</div>',
      ),
    ),
  );
  return [{ path: '/reference/', markdown }, ...groups.map(groupPage)];
}
