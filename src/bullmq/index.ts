export type { JobRunner } from '../parallel/aggregate-files.ts';
export { queueRunner, type QueueRunnerOptions } from './queue-runner.ts';
export type { QueueOptions } from './queue.ts';
export { type QueueWorker, startWorker, type StartWorkerOptions } from './start-worker.ts';
