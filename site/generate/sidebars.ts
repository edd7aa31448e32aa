import type { DefaultTheme } from 'vitepress';
import type { Guide } from './pages/guides.ts';
import { ROOT_ENTRY } from './reference/find-exports.ts';
import type { Group } from './reference/groups.ts';

type Items = DefaultTheme.SidebarItem[];

const START = /^README|\/(programs|tutorial|from-.*)\.md$/;
const PROJECT = /^CHANGELOG|\/(performance|architecture|development)\.md$/;

function guideSidebar(guides: Guide[]): Items {
  const partOf = ({ file }: Guide): string =>
    START.test(file) ? 'Start here' : PROJECT.test(file) ? 'The project' : 'Guides';
  return ['Start here', 'Guides', 'The project'].map((text) => ({
    text,
    items: guides
      .filter((guide) => partOf(guide) === text)
      .map(({ title, path }) => ({ text: title, link: path })),
  }));
}

/** Lists the exports of the open group only, or each page would carry hundreds of links. */
function referenceSidebar(groups: Group[], open?: Group): Items {
  const itemOf = ({ title, path }: Group): Items[number] => ({ text: title, link: path });
  const others = groups.filter((group) => group !== open);
  const exports = open?.values.map(({ name, path }) => ({ text: name, link: path }));
  return [
    ...(open ? [{ ...itemOf(open), items: exports }] : []),
    { text: ROOT_ENTRY, items: others.filter(({ entry }) => entry === ROOT_ENTRY).map(itemOf) },
    {
      text: 'Other imports',
      items: others.filter(({ entry }) => entry !== ROOT_ENTRY).map(itemOf),
    },
  ];
}

export function sidebars(guides: Guide[], groups: Group[]): Record<string, Items> {
  return {
    '/guide/': guideSidebar(guides),
    '/source/': guideSidebar(guides),
    '/reference/': referenceSidebar(groups),
    ...Object.fromEntries(groups.map((group) => [group.path, referenceSidebar(groups, group)])),
  };
}
