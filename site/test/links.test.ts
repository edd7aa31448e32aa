import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ADDRESS, PAGES, visit } from './visit.ts';

test('every link, anchor, image and search result within the site leads somewhere', (context) =>
  visit('', async (page) => {
    const { broken, count } = await page.evaluate(
      async ({ address, paths }) => {
        const anchors = new Map<string, Set<string>>();
        const links = new Map<string, string>();
        for (const path of paths) {
          const html = await (await fetch(address + path)).text();
          const parsed = new DOMParser().parseFromString(html, 'text/html');
          const ids = [...parsed.querySelectorAll('[id]')].map(({ id }) => id);
          anchors.set(address + path, new Set(['', ...ids]));
          for (const element of parsed.querySelectorAll('[href], [src]')) {
            const target = element.getAttribute('href') ?? element.getAttribute('src') ?? '';
            links.set(new URL(target, address + path).href, path);
          }
        }
        for (const { path } of await (await fetch(`${address}search.json`)).json()) {
          const [file, anchor = ''] = path.slice(1).split('#');
          links.set(`${address}${file}${file.endsWith('/') ? '' : '.html'}#${anchor}`, 'search');
        }

        const own = [...links].filter(([link]) => link.startsWith(location.origin));
        const missing: string[] = [];
        for (const [link, from] of own) {
          const [file, anchor = ''] = link.split('#');
          const ids = anchors.get(file.replace(/\/$/, '/index.html'));
          const exists = ids ? ids.has(decodeURIComponent(anchor)) : (await fetch(file)).ok;
          if (!exists) missing.push(`${from} → ${link}`);
        }
        return { broken: missing, count: own.length };
      },
      { address: ADDRESS, paths: PAGES },
    );
    context.diagnostic(`${count} targets from ${PAGES.length} pages`);
    assert.ok(count > PAGES.length);
    assert.deepEqual(broken, []);
  }));
