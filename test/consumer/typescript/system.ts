import { seq } from 'iterloom';
import { fromFile, loadConfig } from 'iterloom/config';
import { lines } from 'iterloom/fs';
import { mapInWorkers } from 'iterloom/parallel';
import { shutdownSignal } from 'iterloom/process';

export const count: Promise<number> = seq(lines('a', { signal: shutdownSignal() })).ilen();
export const config: Promise<object> = loadConfig([fromFile('a.yaml')]);
export const results: AsyncIterable<unknown> = mapInWorkers([1], 'job.js');
