import { build } from 'esbuild';
import { checkBundles } from '../programs/check-bundles.js';

const bundleWith = (options) => (entry, outfile) =>
  build({ entryPoints: [entry], outfile, bundle: true, minify: true, ...options });

const node = { platform: 'node' };
await checkBundles('portable', 'cjs', bundleWith({}));
await checkBundles('system', 'cjs', bundleWith(node));
await checkBundles('system', 'mjs', bundleWith({ ...node, format: 'esm' }));
