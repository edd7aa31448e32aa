export type { AsyncLazyIterator } from '../engine/types.ts';
export { type FilePart, mapFileParts, type MapFilePartsOptions } from './map-file-parts.ts';
export { mapInWorkers, type MapInWorkersOptions, type WorkerOptions } from './map-in-workers.ts';
export type { WorkerContext } from './worker.ts';
