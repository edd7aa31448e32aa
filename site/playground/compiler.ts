// The worker that holds the TypeScript compiler, which is too large to load for every run.
import { compile } from './compile.ts';

/** Filled in by the site's build. */
declare const PORTABLE_ENTRIES: string[];

const library = { address: new URL('.', import.meta.url).href, entries: PORTABLE_ENTRIES };

addEventListener('message', ({ data, ports: [reply] }: MessageEvent<string>) => {
  reply.postMessage(compile(data, library));
});
