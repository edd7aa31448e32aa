import { fileURLToPath } from 'node:url';
import { defineConfig, type TestUserConfig } from 'vitest/config';
import { blueprintsPlugin } from './scripts/fusion/plugin.ts';

const src = fileURLToPath(new URL('src', import.meta.url));

const testsIn = (...folders: string[]): string[] =>
  folders.map((folder) => `${folder}/**/*.test.ts`);

/** The tests that can run as generated code. */
const FUSABLE = testsIn('src/{aggregates,chain,fusion,operators}', 'test/{contracts,vectors}');
const PORTABLE = [
  ...FUSABLE,
  ...testsIn('src/{collections,engine,errors,formats,functions,http,text,transect,values}'),
];

/** Other ways to run part of the suite, chosen with `--mode`. */
const MODES: Partial<Record<string, TestUserConfig>> = {
  portable: { include: PORTABLE },
  unfused: { include: FUSABLE, execArgv: ['--disallow-code-generation-from-strings'] },
  // As under Jest, each file gets a `vm` context, whose built-ins are not those of Node's modules.
  realm: {
    include: [...PORTABLE, ...testsIn('src/{csv,fs}')],
    pool: 'vmForks',
    setupFiles: ['test/realm-setup.ts', 'test/setup.ts'],
  },
};

export default defineConfig(({ mode }) => ({
  plugins: [blueprintsPlugin()],
  resolve: {
    alias: [
      { find: /^iterloom$/, replacement: `${src}/node.ts` },
      { find: /^iterloom\/(\w+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  esbuild: { target: 'es2022' },
  test: {
    include: ['{src,test,examples,scripts}/**/*.test.ts'],
    exclude: ['**/node_modules/**'],
    setupFiles: ['test/setup.ts'],
    // Loading the library once a worker, not once a file, keeps the suite quick.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**/*.ts'],
      exclude: ['**/*.test-d.ts'],
      reporter: ['text-summary', 'html', 'json'],
      thresholds: { branches: 95 },
    },
    ...MODES[mode],
  },
}));
