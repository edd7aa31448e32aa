import { writeFileSync } from 'node:fs';
import { chainSource, GENERATED } from './chain-source.ts';

writeFileSync(GENERATED, await chainSource());
