import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { checkBundles } from '../programs/check-bundles.js';

const bundleWith = (options) => async (entry, outfile) => {
  const output = { path: dirname(outfile), filename: basename(outfile) };
  const config = { mode: 'production', performance: false, entry, output, ...options };
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
};

await checkBundles('portable', 'cjs', bundleWith({}));
await checkBundles('system', 'cjs', bundleWith({ target: 'node' }));
