import { LibraryError } from '../../errors/library-error.ts';

/**
 * A file could not be read as NetCDF: it is in another format, cut off, corrupt or too large, or
 * its server did not deliver it.
 *
 * @example
 * ```ts
 * import { NetcdfError, readNetcdf } from 'iterloom/transect';
 *
 * const error: unknown = await readNetcdf(new TextEncoder().encode('GRIB')).catch((e: unknown) => e);
 * error instanceof NetcdfError; // => true
 * ```
 */
export class NetcdfError extends LibraryError {
  override readonly name = 'NetcdfError';

  /** @internal */
  override get iterloomClass(): string {
    return 'NetcdfError';
  }
}

/** `withFile` puts the name of the public function before the problem. */
export function badFile(problem: string, cause?: unknown): NetcdfError {
  return new NetcdfError(problem, cause === undefined ? {} : { cause });
}
