import { mapInWorkers } from 'iterloom/parallel';

export const results = mapInWorkers([1], 'job.js');
