import { writeFileSync } from 'node:fs';
import { chainSource, GENERATED } from './chain-source.ts';
import { OPTION_NAMES, optionNamesSource } from './option-names.ts';

writeFileSync(GENERATED, await chainSource());
writeFileSync(OPTION_NAMES, await optionNamesSource());
