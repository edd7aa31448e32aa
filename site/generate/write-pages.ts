// Writes everything that VitePress builds the site from.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { MANIFEST, ROOT } from '../../scripts/entries.ts';
import { PAGES, PUBLIC, SETTINGS, SITE } from './folders.ts';
import { exportPage } from './pages/export-page.ts';
import { findGuides } from './pages/guides.ts';
import { CHART, homePage } from './pages/home-page.ts';
import { indexPages } from './pages/index-pages.ts';
import { readSource } from './read-source.ts';
import { findExports } from './reference/find-exports.ts';
import { foreignNames } from './reference/foreign-names.ts';
import { groupsOf } from './reference/groups.ts';
import { nearestNames } from './reference/nearest-names.ts';
import { searchEntries } from './search-entries.ts';
import { sidebars } from './sidebars.ts';
import { writePlayground } from './write-playground.ts';
import { writeTarball } from './write-tarball.ts';

interface Options {
  base: string;
  /** The only exports that get a page. */
  only: string[] | undefined;
}

export interface Settings {
  base: string;
  isPartial: boolean;
  version: string;
  description: string;
  /** The entry points that run in a browser. */
  portable: string[];
  /** The page of each export, by its name. */
  paths: [string, string][];
  sidebar: DefaultTheme.Sidebar;
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export async function writePages({ base, only }: Options): Promise<void> {
  const exports = findExports();
  const unknown = only?.find((name) => !exports.some((one) => one.name === name));
  if (unknown !== undefined) throw new Error(`--only names '${unknown}', which is not an export`);
  const groups = groupsOf(exports);
  const { guides, sources, images } = findGuides();
  const foreign = guides
    .filter(({ file }) => file.startsWith('docs/from-'))
    .flatMap(({ markdown }) => foreignNames(markdown, exports))
    .concat(nearestNames(exports));
  const catalogue = { exports, foreign, guides };

  const pages = [homePage(guides, groups), ...guides, ...sources, ...indexPages(groups)];
  for (const one of exports) {
    if (!only || only.includes(one.name)) pages.push(await exportPage(one, catalogue));
  }

  rmSync(PAGES, { recursive: true, force: true });
  for (const { path, markdown } of pages) {
    write(join(PAGES, `${path.replace(/\/$/, '/index')}.md`), `${markdown}\n`);
  }
  for (const image of [CHART, ...images]) cpSync(join(ROOT, image), join(PUBLIC, image));
  cpSync(join(SITE, 'logo.svg'), join(PUBLIC, 'logo.svg'));
  write(join(PUBLIC, 'search.json'), JSON.stringify(searchEntries(catalogue)));
  writeTarball();

  const settings: Settings = {
    base,
    isPartial: only !== undefined,
    version: MANIFEST.version,
    description: JSON.parse(readSource('package.json')).description,
    portable: await writePlayground(),
    paths: exports.map(({ name, path }) => [name, path]),
    sidebar: sidebars(guides, groups),
  };
  write(SETTINGS, JSON.stringify(settings));
}
