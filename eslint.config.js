import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

const OPERATORS = [
  ...['create', 'transform', 'select', 'unique', 'group', 'window', 'augment', 'combine'],
  ...['summarize', 'lookahead', 'resource', 'tree', 'combinatorics', 'random', 'math'],
  ...['async', 'text'],
];
const LIBRARY = ['core', 'collections', ...OPERATORS];

/** For each folder of `src`, the folders it may import, and whether it may use Node's modules. */
const LAYERS = [
  { folders: ['core'], uses: [] },
  { folders: ['collections'], uses: ['core'] },
  { folders: OPERATORS, uses: LIBRARY },
  { folders: ['fusion'], uses: LIBRARY },
  { folders: ['chain'], uses: [...LIBRARY, 'fusion'] },
  { folders: ['functions'], uses: LIBRARY },
  { folders: ['transect'], uses: LIBRARY, packages: true },
  { folders: ['fs', 'process'], uses: LIBRARY, node: true },
  { folders: ['parallel', 'config'], uses: [...LIBRARY, 'fs'], node: true, packages: true },
];
const FOLDERS = LAYERS.flatMap((layer) => layer.folders);
const TESTS = ['**/*.test.ts', '**/*.test-d.ts', 'test/**'];

function importRules({ folders, uses, node, packages }) {
  const forbidden = FOLDERS.filter((name) => !folders.includes(name) && !uses.includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+((${forbidden.join('|')})/|index\\.ts$)`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
    ...(node ? [] : [{ regex: '^node:', message: 'This folder runs in browsers too.' }]),
    ...(packages ? [] : [{ regex: '^(?!\\.|node:)', message: 'This folder has no dependencies.' }]),
  ];
  return {
    files: folders.map((name) => `src/${name}/**/*.ts`),
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(node ? [] : ['process', 'Buffer', 'setImmediate'])],
    },
  };
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,examples,scripts}/**/*.ts'],
    ignores: TESTS,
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
  { files: ['**/*.{cjs,cts}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  LAYERS.map(importRules),
);
