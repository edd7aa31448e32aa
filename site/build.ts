// Builds the site into `site/dist`. The library must be built first, as `npm run docs` does.
//
//   --base /iterloom/    the path that the site is served under
//   --only chunked,zip   leaves out the pages of all other exports, for a quick look
import { parseArgs } from 'node:util';
import { build } from 'vitepress';
import { SITE } from './generate/folders.ts';
import { writePages } from './generate/write-pages.ts';

const { values } = parseArgs({
  options: { base: { type: 'string', default: '/' }, only: { type: 'string' } },
});

await writePages({
  base: `/${values.base}/`.replace(/\/+/g, '/'),
  only: values.only?.split(','),
});
await build(SITE);
