import { build } from 'esbuild';
import { checkBundles } from '../programs/check-bundles.js';

const bundleWith = (options) => (entry, outfile) =>
  build({ entryPoints: [entry], outfile, bundle: true, minify: true, ...options });

// piscina starts its threads from a file of its own, so no bundle can hold it.
const node = { platform: 'node', external: ['piscina'] };
await checkBundles('portable', 'cjs', bundleWith({}));
await checkBundles('system', 'cjs', bundleWith(node));
await checkBundles('system', 'mjs', bundleWith({ ...node, format: 'esm' }));
