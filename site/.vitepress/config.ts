import { readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { OUTPUT, PAGES, SETTINGS } from '../generate/folders.ts';
import type { Settings } from '../generate/write-pages.ts';
import { exportLinks, literalBraces, runnableExamples } from './markdown-plugins.ts';

const settings: Settings = JSON.parse(readFileSync(SETTINGS, 'utf8'));

export default defineConfig({
  title: 'iterloom',
  description: settings.description,
  base: settings.base,
  srcDir: PAGES,
  outDir: OUTPUT,
  ignoreDeadLinks: settings.isPartial ? [/^\/reference\//] : 'localhostLinks',
  // Keeps the sidebars and the list of pages in one file, rather than in every page.
  metaChunk: true,
  // The largest chunk is the text of one long guide, which cannot be split.
  vite: { build: { chunkSizeWarningLimit: 1000 } },
  head: [['link', { rel: 'icon', href: `${settings.base}logo.svg` }]],
  markdown: {
    // Results are written in comments, which these themes keep easy to read.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    // The guides are written for GitHub: its anchors, and no meaning for `{ … }` after a word.
    anchor: { slugify: slug },
    attrs: { disable: true },
    config(markdown) {
      literalBraces(markdown);
      exportLinks(markdown, settings.paths);
      runnableExamples(markdown, settings.portable);
    },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/guide/', activeMatch: '^/guide/' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Performance', link: '/guide/performance', activeMatch: '^$' },
    ],
    sidebar: settings.sidebar,
    footer: { message: `iterloom ${settings.version} · MIT licence` },
  },
});
