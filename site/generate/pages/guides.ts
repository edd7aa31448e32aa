// Makes pages of the manual, and of the repository's files that the manual links to.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { ROOT } from '../../../scripts/entries.ts';
import { blocks, fence, frontmatter, mapProse, plainText, tableRows } from '../markdown.ts';
import { readSource } from '../read-source.ts';
import { TARBALL } from '../write-tarball.ts';
import type { Page } from './page.ts';

export interface Guide extends Page {
  file: string;
  title: string;
}

const MOST_COLUMNS = 6;
/** The README cannot know the site's address, so the site puts its command in place of this. */
const INSTALL = /<!-- install -->[^]*?<!-- end -->/;
const IMAGE = /\.(svg|png|jpe?g|gif|webp)$/;
const TARGET = /(?<=\]\()[^)\s]+(?=\))|(?<=^\[[^\]]+\]: )\S+/gm;

function pathOf(file: string): string {
  if (file === 'README.md') return '/guide/';
  if (file === 'CHANGELOG.md') return '/guide/changelog';
  const guide = /^docs\/(.+)\.md$/.exec(file);
  return guide ? `/guide/${guide[1]}` : `/source/${file.replaceAll('.', '-')}`;
}

/** The guides in the order in which the README first links to them, and then the others. */
function guideFiles(): string[] {
  const readme = readSource('README.md');
  const place = (file: string): number => readme.indexOf(`](${file}`) + 1 || readme.length;
  const files = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(sep, '/')}`)
    .concat(existsSync(join(ROOT, 'CHANGELOG.md')) ? 'CHANGELOG.md' : []);
  return ['README.md', ...files.sort().sort((a, b) => place(a) - place(b))];
}

function markdownOf(file: string): string {
  if (statSync(join(ROOT, file)).isDirectory()) {
    const names = readdirSync(join(ROOT, file)).filter((name) => /\.(md|ts|js)$/.test(name));
    const items = names.map((name) => `- [${name}](${posix.basename(file)}/${name})`);
    return blocks(`# ${file}`, items.join('\n'));
  }
  if (file.endsWith('.md')) {
    return readSource(file).replace(INSTALL, `<InstallCommand tarball="${TARBALL}" />`);
  }
  // As `typescript`, not `ts`: only a `ts` block is an example that can be run in the page.
  const language = posix.extname(file).slice(1).replace(/^ts$/, 'typescript');
  return blocks(`# ${file}`, fence(language || 'text', readSource(file)));
}

/** Points the links in a file's text at the site's pages, and adds their files to `linked`. */
function withSiteLinks(text: string, file: string, linked: Set<string>): string {
  return mapProse(text, (prose) =>
    prose.replace(TARGET, (target) => {
      if (/^(\w+:|\/)/.test(target)) return target;
      // In full, since a table's cell is shown on an export's page too.
      if (target.startsWith('#')) return pathOf(file) + target;
      const [relative, anchor] = target.split('#');
      const other = posix.join(posix.dirname(file), relative).replace(/\/$/, '');
      if (!existsSync(join(ROOT, other))) {
        throw new Error(`${file} links to ${target}, which does not exist`);
      }
      linked.add(other);
      return IMAGE.test(other) ? `/${other}` : pathOf(other) + (anchor ? `#${anchor}` : '');
    }),
  );
}

export function findGuides(): { guides: Guide[]; sources: Page[]; images: string[] } {
  const files = new Set(guideFiles());
  const pages: Guide[] = [];
  // The loop also visits the files that are added while it runs.
  for (const file of files) {
    if (IMAGE.test(file)) continue;
    const markdown = withSiteLinks(markdownOf(file), file, files);
    const heading = plainText(/^# (.+)/m.exec(markdown)?.[1] ?? file);
    const title = file === 'README.md' ? 'Getting started' : heading;
    // A table of many columns needs the room of the page's outline.
    const rows = tableRows(markdown);
    const isWide = rows.some(({ size }) => size > MOST_COLUMNS);
    const layout = isWide
      ? frontmatter({ aside: false, pageClass: 'wide-tables' })
      : rows.some((row) => row.has('Difference')) && frontmatter({ pageClass: 'name-tables' });
    pages.push({ file, path: pathOf(file), title, markdown: blocks(layout, markdown) });
  }
  return {
    guides: pages.filter(({ path }) => path.startsWith('/guide/')),
    sources: pages.filter(({ path }) => !path.startsWith('/guide/')),
    images: [...files].filter((file) => IMAGE.test(file)),
  };
}
