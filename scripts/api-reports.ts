// Writes each entry point's API report into `api/`, or with `--check` fails if one has changed.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import { type Entry, ENTRIES, ROOT } from './entries.ts';

const REPORTS = join(ROOT, 'api');
const scratch = mkdtempSync(join(tmpdir(), 'iterloom-api-'));
const silent = { logLevel: ExtractorLogLevel.None };

function configOf({ name, types }: Entry): ExtractorConfig {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', lib: ['es2023'], types: ['node'], strict: true },
          files: ENTRIES.map((entry) => entry.types),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name.replace('iterloom/', ''),
        reportFolder: REPORTS,
        reportTempFolder: scratch,
        // A change to a type that is only mentioned can break a program too.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: silent },
        tsdocMessageReporting: { default: silent },
      },
    },
  });
}

mkdirSync(REPORTS, { recursive: true });
const localBuild = !process.argv.includes('--check');
const configs = ENTRIES.map(configOf);
const compilerState = CompilerState.create(configs[0]);
const failed = configs.filter(
  (config) =>
    !Extractor.invoke(config, {
      localBuild,
      compilerState,
      printApiReportDiff: !localBuild,
      messageCallback(message) {
        message.handled ||= message.logLevel === ExtractorLogLevel.Info;
      },
    }).succeeded,
);
rmSync(scratch, { recursive: true });
if (failed.length > 0) {
  console.error('The API has changed. If no program breaks, run `npm run api` and commit api/.');
  process.exitCode = 1;
}
