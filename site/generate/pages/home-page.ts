import {
  blocks,
  examplesIn,
  fence,
  frontmatter,
  plainText,
  sentences,
  tableRows,
} from '../markdown.ts';
import { readSource } from '../read-source.ts';
import { ROOT_ENTRY } from '../reference/find-exports.ts';
import type { Group } from '../reference/groups.ts';
import { TARBALL } from '../write-tarball.ts';
import type { Guide } from './guides.ts';
import type { Page } from './page.ts';

/** Each program is the first example of its guide, so the tests run it. */
const PROGRAMS = [
  { label: 'Summarize a CSV', file: 'README.md' },
  { label: 'Batch API calls', file: 'docs/async.md' },
  { label: 'Query records', file: 'docs/records.md' },
];

export const CHART = 'docs/performance.svg';

export interface Home {
  summary: string;
  tarball: string;
  chart: { path: string; text: string };
  programs: { label: string; guide: string; path: string }[];
  entries: { name: string; holds: string; path: string }[];
}

function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The home page needs ${what}`);
  return value;
}

/** The entry points, with what a table of the README says of each. */
function entriesOf(readme: string, groups: Group[]): Home['entries'] {
  const rows = tableRows(readme).map((row) => [...row.values()].map(plainText));
  return [...new Map(groups.map(({ entry, path }) => [entry, path]))].map(([name, path]) => ({
    name,
    holds: rows.find(([first]) => first === name)?.[1] ?? '',
    path: name === ROOT_ENTRY ? '/reference/' : path,
  }));
}

export function homePage(guides: Guide[], groups: Group[]): Page {
  const readme = readSource('README.md');
  const programs = PROGRAMS.map(({ label, file }) => {
    const found = guides.find((guide) => guide.file === file);
    const { title, path, markdown } = required(found, file);
    const example = required(examplesIn(markdown).at(0), `an example in ${file}`);
    return { label, guide: title, path, example };
  });
  const chartTitle = /<text[^>]*>([^<]+)/.exec(readSource(CHART))?.[1];
  const home: Home = {
    summary: plainText(sentences(readme.replace(/^# .*/, ''))[0]),
    tarball: TARBALL,
    chart: { path: `/${CHART}`, text: `Speed chart: ${required(chartTitle, 'a chart’s title')}` },
    programs: programs.map(({ label, guide, path }) => ({ label, guide, path })),
    entries: entriesOf(readme, groups),
  };
  const markdown = blocks(
    frontmatter({ layout: 'page', sidebar: false, home }),
    '<HomePage :home="$frontmatter.home">',
    ...programs.map(({ example }, index) =>
      blocks(`<template #program-${index}>`, fence('ts', example), '</template>'),
    ),
    '</HomePage>',
  );
  return { path: '/', markdown };
}
