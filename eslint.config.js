import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';
import { noBuiltInInstanceof } from './scripts/no-built-in-instanceof.js';
import { noCircles } from './scripts/no-circles.js';

/** The library's layers, lowest first. Each may import those before it. */
const LIBRARY = ['errors', 'values', 'engine', 'collections', 'operators', 'text', 'http'];
const FILES = [...LIBRARY, 'formats', 'fs'];

/** For each folder of `src`, the folders it may import, and whether it may use Node's modules. */
const LAYERS = [
  ...LIBRARY.map((name, level) => ({ folders: [name], uses: LIBRARY.slice(0, level) })),
  { folders: ['fusion', 'functions', 'aggregates'], uses: LIBRARY },
  { folders: ['chain'], uses: [...LIBRARY, 'fusion'] },
  { folders: ['transect'], uses: LIBRARY, packages: true },
  { folders: ['process'], uses: LIBRARY, node: true },
  { folders: ['formats'], uses: LIBRARY, packages: true },
  { folders: ['fs'], uses: [...LIBRARY, 'formats'], node: true, packages: true },
  { folders: ['config', 'csv'], uses: FILES, node: true, packages: true },
  { folders: ['parallel'], uses: [...FILES, 'aggregates', 'csv'], node: true, packages: true },
  { folders: ['bullmq'], uses: [...FILES, 'parallel'], node: true, packages: true },
];
const FOLDERS = LAYERS.flatMap((layer) => layer.folders);
const TESTS = ['**/*.test.ts', '**/*.test-d.ts', 'test/**'];

const BETWEEN_GROUPS = {
  regex: '^\\.\\./[a-z]+/(?!index\\.ts$)',
  message: "Use another group's public functions only. What two groups share belongs in engine/.",
};

function importRules(folder, { uses, node, packages }) {
  const forbidden = FOLDERS.filter((name) => name !== folder && !uses.includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+((${forbidden.join('|')})/|index\\.ts$)`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
    ...(folder === 'operators' ? [BETWEEN_GROUPS] : []),
    ...(node ? [] : [{ regex: '^node:', message: 'This folder runs in browsers too.' }]),
    ...(packages
      ? []
      : [{ regex: '^(?![.#]|node:)', message: 'This folder has no dependencies.' }]),
  ];
  return {
    files: [`src/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(node ? [] : ['process', 'Buffer', 'setImmediate'])],
    },
  };
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  { ignores: ['test/compat/releases'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,examples,scripts,test/compat}/**/*.ts'],
    // These examples are packages of their own, whose dependencies are not installed here.
    ignores: ['**/*.test.ts', '**/*.test-d.ts', 'examples/{flights,job-queue,other-formats}/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'tsconfig.tools.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Cursors pass on `void | Promise<void>`, and whatever value users' code threw.
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
    },
  },
  { files: ['test/consumer/jest/*.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['{src,examples,scripts}/**/*.{ts,js}'],
    ignores: TESTS,
    plugins: { realms: { rules: { 'no-built-in-instanceof': noBuiltInInstanceof } } },
    rules: { 'realms/no-built-in-instanceof': 'error' },
  },
  {
    files: ['**/*.{cjs,cts}', 'test/consumer/jest/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    plugins: { layout: { rules: { 'no-circles': noCircles } } },
    rules: { 'layout/no-circles': 'error' },
  },
  LAYERS.flatMap((layer) => layer.folders.map((folder) => importRules(folder, layer))),
);
