// Writes the chain's methods and strict mode's option names, or with `--check` fails if they are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { chainSource, GENERATED } from './chain-source.ts';
import { OPTION_NAMES, optionNamesSource } from './option-names.ts';

function update(path: string, source: string): void {
  if (!process.argv.includes('--check')) writeFileSync(path, source);
  else if (readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== source) {
    console.error(`${path} is out of date. Run \`npm run chain\`.`);
    process.exitCode = 1;
  }
}

update(GENERATED, await chainSource());
update(OPTION_NAMES, await optionNamesSource());
