// typescript-eslint must flag the lines of program.ts that are marked as misused, and no others.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

const RULE = '@typescript-eslint/no-misused-promises';
const overrideConfig = {
  ...tseslint.configs.base,
  files: ['*.ts'],
  rules: { [RULE]: 'error' },
  languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
};
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
const [{ messages }] = await eslint.lintFiles('program.ts');

const marked = readFileSync('program.ts', 'utf8')
  .split('\n')
  .flatMap((text, index) => (text.endsWith('// misused') ? `${index + 1} ${RULE}` : []));
assert.deepEqual(
  messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
  marked,
);
console.log('ok');
