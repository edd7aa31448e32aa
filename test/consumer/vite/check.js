import { basename, dirname } from 'node:path';
import { build } from 'vite';
import { checkBundles } from '../programs/check-bundles.js';

const bundleWith = (isServer) => (input, outfile) =>
  build({
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: isServer,
      minify: true,
      outDir: dirname(outfile),
      rolldownOptions: { input, output: { entryFileNames: basename(outfile) } },
    },
  });

await checkBundles('portable', 'mjs', bundleWith(false));
await checkBundles('system', 'mjs', bundleWith(true));
