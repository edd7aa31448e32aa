// Real processes for the tests and proofs. They import the built package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import process from 'node:process';

const LIBRARY = new URL('../../dist/fs/index.js', import.meta.url).href;

/** The source of a module that calls `main(library, nodeFs, input)`. It cannot use closures. */
function program(main, input) {
  return `import * as library from '${LIBRARY}'; import fs from 'node:fs';
    await (${main})(library, fs, ${JSON.stringify(input)});`;
}

/** Starts `main` in a process of its own, under `wrapper` (a command and its arguments) if given. */
export function start(main, input, wrapper = []) {
  const [command, ...args] = [...wrapper, process.execPath];
  const child = spawn(command, [...args, '--input-type=module', '-e', program(main, input)], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'close');
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  const kill = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  return {
    child,
    exited,
    /** Resolves once it has printed something. */
    spoke: Promise.race([once(child.stdout, 'data'), exited]),
    /** Waits for a clean exit, and gives what it printed. */
    async output() {
      const [code, signal] = await exited;
      if (code !== 0) throw new Error(`the child ended with ${signal ?? code}`);
      return output.trim();
    },
    kill,
    [Symbol.asyncDispose]: kill,
  };
}

/** The same as a URL for a `Worker`. */
export function workerUrl(main, input) {
  return new URL(`data:text/javascript,${encodeURIComponent(program(main, input))}`);
}
