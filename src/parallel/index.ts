export type { AsyncLazyIterator } from '../engine/types.ts';
export { type FilePart, mapFileParts, type MapFilePartsOptions } from './map-file-parts.ts';
export { mapInWorkers, type MapInWorkersOptions, type WorkerOptions } from './map-in-workers.ts';
export type { WorkerContext } from './worker.ts';
export {
  aggregateFiles,
  type AggregateFilesOptions,
  type JobProgress,
  type JobResult,
  type JobRunner,
} from './aggregate-files.ts';
export type { DivideOptions } from './divide-files.ts';
export { defineJob, type FileJob, type JobItem, type JobPart, type KeyedFileJob } from './job.ts';
