export * from './reading/index.ts';

export type { AsyncLazyIterator, LazyIterator } from '../engine/types.ts';
export type { FilePath } from './file-path.ts';
export {
  type FileValue,
  type FileValueContext,
  type FileValueOptions,
  fileValue,
} from './watching/file-value.ts';

export { appendNdjson, type AppendNdjsonOptions } from './writing/append-ndjson.ts';
export { type EditOptions, editFile } from './writing/edit-file.ts';
export type { TextWriteOptions } from '../text/encoder.ts';
export type { WriteData } from './writing/feed.ts';
export { type AtomicFile, openAtomic } from './writing/open-atomic.ts';
export type { ReplaceFileOptions, WriteOptions } from './writing/options.ts';
export { replaceInFile } from './writing/replace-in-file.ts';
export { safeRename, trySafeRename } from './writing/safe-rename.ts';
export type { StringifyOptions } from '../formats/json/stringifier.ts';
export { writeAtomic, writeAtomicSync } from './writing/write-atomic.ts';
export { type LineOutput, writeLines, type WriteLinesOptions } from './writing/write-lines.ts';
export { writeNdjson, type WriteNdjsonOptions } from './writing/write-ndjson.ts';

export { type Lock, lock, type LockOptions, withLock } from './locking/lock.ts';
export { LockTimeoutError } from './locking/lock-timeout-error.ts';
export type { LockHolder } from './locking/owner.ts';

export { ancestors } from './finding/ancestors.ts';
export type { EntryMatcher, WalkEntry } from './finding/entry-matcher.ts';
export { Directory, File, type FileSystemEntry } from './finding/file-and-directory.ts';
export type { FileInfo } from './finding/file-info.ts';
export { findUp, type FindUpOptions, findUpSync } from './finding/find-up.ts';
export { inDirectory, type InDirectoryOptions } from './finding/in-directory.ts';
export { listDirectory } from './finding/list-directory.ts';
export {
  makeNumberedDirectory,
  type NumberedDirectoryOptions,
} from './finding/make-numbered-directory.ts';
export { maxSuffix } from './finding/max-suffix.ts';
export { walkFiles, walkFilesSync } from './finding/walk-files.ts';
export type { WalkFilesOptions } from './finding/walk-options.ts';

export { commonPathPrefix } from './paths/common-path-prefix.ts';
export { cropName, type CropNameOptions } from './paths/crop-name.ts';
export { abbreviateHome, expandHome } from './paths/home.ts';
export { resolveFrom } from './paths/resolve-from.ts';
export { splitPath } from './paths/split-path.ts';

export { autoflushFile, type AutoflushFileOptions } from './scratch/autoflush-file.ts';
export {
  type BlockPlace,
  type BlockStore,
  blockStore,
  type BlockStoreOptions,
} from './scratch/block-store.ts';
export { nullFile } from './scratch/null-file.ts';
export { type OverlayFile, overlayFile, type OverlaySpan } from './scratch/overlay-file.ts';
export {
  type Descriptor,
  readableDescriptor,
  type ReadableDescriptorOptions,
} from './scratch/readable-descriptor.ts';
export type { SeekableFile } from './scratch/seekable-file.ts';
export { type NullSink, nullSink } from './scratch/null-sink.ts';
export { teeSink, type TeeSinkOptions } from './scratch/tee-sink.ts';
export type { TempOptions } from './paths/temp-name.ts';
export { tempCopy, type TempCopyOptions } from './scratch/temp-copy.ts';
export { tempDirectory } from './scratch/temp-directory.ts';
export { tempFile, type TempFileOptions } from './scratch/temp-file.ts';
export type { TempPath } from './scratch/temp-path.ts';

export { sortLarge, type SortLargeOptions } from './sorting/sort-large.ts';
export { aggregateLarge } from './hashing/aggregate-large.ts';
export type { JoinType } from './hashing/hash-join.ts';
export { type Joined, joinLarge, type JoinLargeOptions } from './hashing/join-large.ts';
export { uniqueLarge, type UniqueLargeOptions } from './hashing/unique-large.ts';
export type { SortProgress, SpillOptions } from './spilling/options.ts';
