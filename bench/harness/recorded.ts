// Reads and rewrites the generated sections of a Markdown file: `<!-- name -->` to `<!-- end -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Replaces the named sections, and adds those that the file lacks at its end. */
export async function writeSections(file: string, sections: Record<string, string>): Promise<void> {
  // Loaded late, since some scripts import this module in the very process that they measure.
  const { format, resolveConfig } = await import('prettier');
  let text = readFileSync(file, 'utf8');
  for (const [name, body] of Object.entries(sections)) {
    const old = new RegExp(`<!-- ${name} -->[^]*?<!-- end -->`);
    const section = `<!-- ${name} -->\n\n${body}\n\n<!-- end -->`;
    text = old.test(text)
      ? text.replace(old, () => section)
      : `${text}\n## ${name}\n\n${section}\n`;
  }
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}

/** The arguments of a script that calls `record`, without `--write`. */
export const scriptArguments = (): string[] =>
  process.argv.slice(2).filter((argument) => argument !== '--write');

/** Prints the table of a script that runs alone, and with `--write` puts it in the results. */
export async function record(name: string, table: string): Promise<void> {
  console.log(table);
  if (!process.argv.includes('--write')) return;
  // The path is from bench/.out/harness/, where this module runs.
  const results = fileURLToPath(new URL('../../results.md', import.meta.url));
  await writeSections(results, { [name]: table });
}

export interface Time {
  contender: string;
  ms: number;
  /** It is no library, but a hand-written loop or the like. */
  isBaseline: boolean;
}

export interface Row {
  job: string;
  size: string;
  /** The fastest first. */
  times: Time[];
}

const MILLISECONDS: Record<string, number> = { ns: 1e-6, µs: 1e-3, ms: 1 };

function timeIn(text: string): Time {
  const match = /^(\*\*|_|)(.+)\1 ([\d,.]+) (ns|µs|ms)$/.exec(text);
  if (!match) throw new Error(`The results have "${text}" in place of a contender and its time`);
  const [, mark, contender, amount, unit] = match;
  const ms = Number(amount.replaceAll(',', '')) * MILLISECONDS[unit];
  return { contender, ms, isBaseline: mark === '_' };
}

/** The rows of the tables that `suiteReport` has written. */
export function recordedRows(results: string): Row[] {
  const tables = results.match(/^\| Job +\| Size +\| Times.*\r?\n(\|.*\r?\n)+/gm) ?? [];
  return tables
    .flatMap((table) => table.trim().split('\n').slice(2))
    .map((line) => {
      const [, job, size, times] = line.split('|').map((cell) => cell.trim());
      return { job, size, times: times.split('; ').map(timeIn) };
    });
}
