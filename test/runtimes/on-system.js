import { readFileSync } from 'node:fs';
import process from 'node:process';
import { runChecks } from './checks.js';
import { PORTABLE } from './portable.js';
import { NODE_ONLY, POSIX_ONLY, SYSTEM } from './system.js';

const isNode = !process.versions.bun && !process.versions.deno;
const vectors = readFileSync(new URL('../vectors/vectors.jsonl', import.meta.url), 'utf8');
const { faults, summary } = await runChecks(vectors, {
  ...PORTABLE,
  ...SYSTEM,
  ...(process.platform === 'win32' ? {} : POSIX_ONLY),
  ...(isNode ? NODE_ONLY : {}),
});
const version = process.versions.bun ?? process.versions.deno ?? process.versions.node;
console.log([`${version}: ${summary}`, ...faults].join('\n'));
process.exitCode = faults.length > 0 ? 1 : 0;
