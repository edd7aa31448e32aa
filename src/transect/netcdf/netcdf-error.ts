/**
 * Bytes could not be read as NetCDF: they are in another format, cut off, corrupt or too large.
 *
 * @example
 * ```ts
 * import { NetcdfError, readNetcdf } from 'iterloom/transect';
 *
 * const error: unknown = await readNetcdf(new TextEncoder().encode('GRIB')).catch((e: unknown) => e);
 * error instanceof NetcdfError; // => true
 * ```
 */
export class NetcdfError extends Error {
  override readonly name = 'NetcdfError';
}

export function badFile(problem: string, cause?: unknown): NetcdfError {
  return new NetcdfError(`readNetcdf: ${problem}`, cause === undefined ? {} : { cause });
}

export function missingPeer(format: string, peer: string, cause: unknown): Error {
  const message = `readNetcdf: ${format} files need the package ${peer}, which did not load. Install it with: npm install ${peer}`;
  return new Error(message, { cause });
}
