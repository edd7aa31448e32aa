/** An error in the shape of Node's own, for a failure that no system call reported. */
export function fileError(name: string, code: string, path: string, problem: string): Error {
  return Object.assign(new Error(`${name}: '${path}' ${problem}`), { code, path });
}
