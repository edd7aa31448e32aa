export * from './reading/index.ts';

export type { FilePath } from './file-path.ts';
export {
  type FileValue,
  type FileValueContext,
  type FileValueOptions,
  fileValue,
} from './watching/file-value.ts';
