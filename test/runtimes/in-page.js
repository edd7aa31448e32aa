import { decodeLines, toArray } from '../../dist/index.js';
import { runChecks } from './checks.js';
import { PORTABLE } from './portable.js';

let refusals = 0;
globalThis.addEventListener('securitypolicyviolation', () => refusals++);

async function run() {
  const response = await fetch('/vectors');
  const text = (await toArray(decodeLines(response.body))).join('\n');
  const outcome = await runChecks(text, PORTABLE);
  // Violations are reported in a later task.
  await new Promise((resolve) => setTimeout(resolve, 200));
  return { ...outcome, refusals };
}

globalThis.outcome = run();
