// Holds every release's programs and stored data against today's build.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/entries.ts';
import { BuiltPackage } from './built-package.ts';
import { declarationsOf } from './declarations.ts';
import { compileErrors, correctedExamples, runErrors } from './examples.ts';
import { lockErrors } from './locks.ts';
import { missingNames, typeNames, valueNames } from './names.ts';
import { partialErrors } from './partials.ts';
import { readReleases, type Release } from './release.ts';
import { crashReportOf, differences, randomNumbersOf } from './stored-data.ts';
import { typeErrors } from './types.ts';

type Check = () => string[] | Promise<string[]>;

const today = new BuiltPackage(ROOT);

function checksOf(release: Release, folder: string): Record<string, Check> {
  const { partials } = release;
  const examples = correctedExamples(release);
  const reportReader = {
    place: 'The released crash report',
    code: `import type { CrashReport } from 'iterloom/process';
      export const report: CrashReport = ${JSON.stringify(release.crashReport)};`,
  };
  const [released, current] = [release.lockModule, today.pathOf('iterloom/fs')];
  return {
    'exports and chain methods exist': async () =>
      missingNames(release.values, await valueNames(today)),
    'types, members and options exist': () =>
      missingNames(release.types, typeNames(today, { inherited: true })),
    'types accept and give what they did': () => typeErrors(release, declarationsOf(today), folder),
    [`${examples.length} examples compile`]: () =>
      compileErrors([...examples, reportReader], folder),
    [`${examples.length} examples run`]: () => runErrors(examples, folder),
    "its lock keeps today's out": () => lockErrors(released, current, join(folder, 'a')),
    "today's lock keeps its out": () => lockErrors(current, released, join(folder, 'b')),
    'a crash report has the same shape': () =>
      differences(release.crashReport, crashReportOf(today), 'report'),
    ...(partials && { 'partial results open and merge': () => partialErrors(partials, today) }),
    'seededRandom gives the same numbers': async () =>
      differences(release.randomNumbers, await randomNumbersOf(today), 'seed'),
  };
}

// Inside the package, so that the examples' imports resolve to its build.
const parent = join(ROOT, '.examples');
mkdirSync(parent, { recursive: true });

for (const release of readReleases()) {
  console.log(`Release ${release.version} (${release.commit.slice(0, 7)})`);
  const folder = mkdtempSync(join(parent, 'compat-'));
  try {
    for (const [claim, check] of Object.entries(checksOf(release, folder))) {
      const errors = await check();
      console.log([`${errors.length > 0 ? 'FAILED' : 'ok'}: ${claim}`, ...errors].join('\n  '));
      if (errors.length > 0) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
if (process.exitCode) {
  console.error('A released program would break. See "What stays stable" in docs/development.md.');
}
