import { execFileSync } from 'node:child_process';
import { markdownTable, type Report, targetLine } from '../harness/report.ts';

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

export function importTimeReport(root: string): Report {
  const names = ['iterloom', 'iterloom/collections', 'iterloom/fs', ...PEERS];
  const times = names.map((): number[] => []);
  // Taking turns spreads any drift in the machine's speed over all of them.
  for (let round = 0; round < ROUNDS; round++) {
    names.forEach((name, index) => {
      times[index].push(timeImport(name, PEERS.includes(name) ? `${root}bench` : root));
    });
  }
  const medians = times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
  const shares = medians.map((ms) => ms / medians[names.indexOf('remeda')]);
  const rows = names.map((name, at) => [
    `\`${name}\``,
    `${medians[at].toFixed(0)} ms`,
    shares[at].toFixed(2),
  ]);
  return {
    results: markdownTable([['Import', 'Median time', "Share of remeda's"], ...rows]),
    targets: targetLine("the root, as a share of remeda's time", shares[0], TARGET),
  };
}
