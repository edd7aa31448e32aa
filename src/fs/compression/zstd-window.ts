import { badArgument, checkInteger } from '../../errors/checks.ts';

/** The option of the functions that decompress what they read. */
export interface DecompressOptions {
  /**
   * Allows zstd data with a window of up to 2 to this power bytes, all of which may be held in memory.
   * The default is 27 (128 MiB), as in the `zstd` command. A file from `zstd --long=28` needs 28.
   */
  zstdWindowLog?: number | undefined;
}

export const DEFAULT_WINDOW_LOG = 27;
const [MIN_WINDOW_LOG, MAX_WINDOW_LOG] = [10, 31];

export function checkWindowLog(name: string, { zstdWindowLog }: DecompressOptions): void {
  if (zstdWindowLog === undefined) return;
  checkInteger(name, 'zstdWindowLog', zstdWindowLog, MIN_WINDOW_LOG);
  if (zstdWindowLog <= MAX_WINDOW_LOG) return;
  throw badArgument(name, 'zstdWindowLog', `at most ${MAX_WINDOW_LOG}`, zstdWindowLog, RangeError);
}

/** Sound data that asks for more memory than is allowed. */
export class WindowTooLarge extends RangeError {
  constructor(window: number) {
    super(
      `the zstd data has a window of ${Math.ceil(window / 2 ** 20)} MiB, as \`zstd --long\` makes; ` +
        `read it with zstdWindowLog: ${Math.ceil(Math.log2(window))} to allow that much memory`,
    );
  }
}
