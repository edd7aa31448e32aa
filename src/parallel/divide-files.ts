import { stat } from 'node:fs/promises';
import { splitCsv, type SplitCsvOptions } from '../csv/split-csv.ts';
import { storedFormat } from '../fs/compression/formats.ts';
import { readHead } from '../fs/reading/read-head.ts';
import { splitLines } from '../fs/reading/split-lines.ts';
import type { JobPart } from './job.ts';

/** The options that say how files are divided into parts. */
export interface DivideOptions {
  /**
   * `'csv'` cuts between records, `'lines'` between lines, and `'whole'` not at all. By default a
   * `.csv` or `.tsv` file is CSV, a compressed or `.json` file is whole, and any other is lines.
   */
  format?: 'csv' | 'lines' | 'whole' | undefined;
  /** About how many bytes a part has. By default the threads get equal shares, and a queue 32 MiB. */
  partSize?: number | undefined;
  /** The encoding of the files, if it cannot be detected. */
  encoding?: string | undefined;
  /** The options for CSV files whose layout is not detected, such as `header` or `delimiter`. */
  csv?: SplitCsvOptions | undefined;
  /** Stops the job, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A file as it was when it was divided. */
export interface FileState {
  path: string;
  size: number;
  modifiedMs: number;
}

/** A part, and the file that it is of. */
export interface PartOfFile {
  part: JobPart;
  file: FileState;
}

export async function stateOf(name: string, path: string): Promise<FileState> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error(`${name}: ${path} is not a regular file`);
  return { path, size: stats.size, modifiedMs: Math.trunc(stats.mtimeMs) };
}

function formatOfName(path: string): DivideOptions['format'] {
  if (/\.[ct]sv$/i.test(path)) return 'csv';
  return /\.json$/i.test(path) ? 'whole' : 'lines';
}

export async function divide(
  file: FileState,
  partSize: number,
  options: DivideOptions,
): Promise<PartOfFile[]> {
  const { path, size } = file;
  const { format = formatOfName(path), encoding, signal, csv } = options;
  const decoding = encoding === undefined ? {} : { encoding };
  const n = Math.max(Math.ceil(size / partSize), 1);
  // A small file that needs no options is left whole, which spares reading its top twice.
  const isWhole =
    format === 'whole' ||
    (n === 1 && !csv) ||
    storedFormat((await readHead('aggregateFiles', path)).head, path);
  let ranges: Partial<JobPart>[] = [{}];
  if (!isWhole && format === 'csv')
    ranges = await splitCsv(path, n, { ...decoding, ...csv, signal });
  else if (!isWhole) ranges = await splitLines(path, n, { ...decoding, signal });
  return ranges.map((range) => ({
    part: { path, ...(isWhole && csv), ...decoding, ...range },
    file,
  }));
}
