import { execFileSync } from 'node:child_process';
import { markdownTable } from '../harness/report.ts';

const ROUNDS = 21;
const PEERS = ['remeda', 'es-toolkit'];
/** The root's time as a share of remeda's. */
const TARGET = 0.4;

/** The milliseconds that a new process takes for its first import. */
function timeImport(name: string, cwd: string): number {
  const program = `const start = performance.now();
    await import(process.argv[1]);
    console.log(performance.now() - start);`;
  const args = ['--input-type=module', '--eval', program, name];
  return Number(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }));
}

export function importTimeReport(root: string): string {
  const names = ['iterloom', 'iterloom/collections', 'iterloom/fs', ...PEERS];
  const times = names.map((): number[] => []);
  // Taking turns spreads any drift in the machine's speed over all of them.
  for (let round = 0; round < ROUNDS; round++) {
    names.forEach((name, index) => {
      times[index].push(timeImport(name, PEERS.includes(name) ? `${root}bench` : root));
    });
  }
  const medians = times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
  const rows = names.map((name, index) => {
    const share = medians[index] / medians[names.indexOf('remeda')];
    const verdict = index > 0 ? ['', ''] : [`${TARGET}`, share <= TARGET ? 'met' : '**missed**'];
    return [`\`${name}\``, `${medians[index].toFixed(0)} ms`, share.toFixed(2), ...verdict];
  });
  return markdownTable([['Import', 'Median time', "Share of remeda's", 'Target', ''], ...rows]);
}
