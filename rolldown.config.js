// Builds `src` into a few files, since Node spends most of an import on finding and opening files.
import { builtinModules } from 'node:module';
import { defineConfig } from 'rolldown';
import { esmExternalRequirePlugin } from 'rolldown/plugins';
import { tsImport } from 'tsx/esm/api';
import { asciiOnly } from './scripts/build/ascii-only.js';
import { bundledLicenses } from './scripts/build/bundled-licenses.js';
import { droppableDeclarations } from './scripts/build/droppable-declarations.js';
import { lazyD3 } from './scripts/build/lazy-d3.js';
import { noInlining } from './scripts/build/no-inlining.js';
import { ENTRIES, MANIFEST } from './scripts/manifest.js';

const installed = Object.keys({ ...MANIFEST.dependencies, ...MANIFEST.peerDependencies });

const { blueprintsPlugin } = await tsImport('./scripts/fusion/plugin.ts', import.meta.url);

const plugins = [
  blueprintsPlugin(),
  lazyD3(),
  // A `require` left in an ES module would crash in users' own bundles.
  esmExternalRequirePlugin({ external: [/^node:/, ...builtinModules] }),
  droppableDeclarations(),
  noInlining(),
  asciiOnly(),
  bundledLicenses(),
];

const output = {
  entryFileNames: '[name].js',
  chunkFileNames: 'shared/[name].js',
  // One file for the portable code that entry points share, rather than one for each set of them.
  codeSplitting: {
    groups: [
      {
        name: 'core',
        test: /[\\/]src[\\/](errors|values|engine|collections|operators|text|aggregates)[\\/]/,
        // The root counts twice: as index.ts and as node.ts.
        minShareCount: 3,
      },
    ],
  },
  // The maps point into `src`, which the package ships. Doc comments are in the declarations.
  sourcemap: true,
  sourcemapExcludeSources: true,
  comments: { jsdoc: false },
};

const shared = {
  input: {
    ...Object.fromEntries(ENTRIES.map(({ stem, source }) => [stem, source])),
    node: 'src/node.ts',
    'parallel/worker': 'src/parallel/worker.ts',
  },
  // Any other package that `src` imports is copied into the build: see docs/development.md.
  external: installed.map((name) => new RegExp(`^${name}(/|$)`)),
  resolve: { conditionNames: ['node', 'import', 'default'], mainFields: ['module', 'main'] },
  checks: { bundlerTimings: false },
  transform: { target: 'es2022' },
  plugins,
};

export default defineConfig([
  { ...shared, platform: 'neutral', output: { ...output, format: 'esm', dir: 'dist' } },
  // For Jest and other loaders that cannot require an ES module. Node itself never loads it.
  {
    ...shared,
    platform: 'node',
    output: {
      ...output,
      format: 'cjs',
      dir: 'dist/cjs',
      esModule: true,
      strict: true,
    },
  },
]);
