import { isError } from '../errors/is-error.ts';

/** Names the file in an error of Node's that does not, as those of `read` do not. */
export function naming(error: unknown, path: string): unknown {
  const failure = error as NodeJS.ErrnoException;
  if (!isError(error) || failure.path !== undefined) return error;
  if (!failure.message.startsWith(path)) failure.message += ` '${path}'`;
  return Object.assign(failure, { path });
}

export function hasCode(error: unknown, codes: readonly string[]): boolean {
  return codes.includes((Object(error) as { code: string }).code);
}

export function isMissing(error: unknown): boolean {
  return hasCode(error, ['ENOENT', 'ENOTDIR']);
}

/** The result of a call on a path, or undefined if nothing is there. */
export async function unlessMissing<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** An error in the shape of Node's own, for a failure that no system call reported. */
export function fileError(name: string, code: string, path: string, problem: string): Error {
  return Object.assign(new Error(`${name}: '${path}' ${problem}`), { code, path });
}
