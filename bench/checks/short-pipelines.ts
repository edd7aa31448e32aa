// Filter, map and reduce beside lazy.js, from a few items to many, with and without generated code.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { markdownTable, type Report, targetLine } from '../harness/report.ts';

const MEASURE = fileURLToPath(new URL('../short/measure.js', import.meta.url));
const SIZES = [5, 20, 100, 1000, 200_000];
const PROCESSES = 3;
const MODES = { 'With eval': [], 'Without eval': ['--disallow-code-generation-from-strings'] };

/** What the runtime inlines differs from one process to the next, so this takes the median. */
function ratiosWith(flags: string[]): number[] {
  const runs = Array.from({ length: PROCESSES }, () => {
    const output = execFileSync(process.execPath, [...flags, MEASURE, ...SIZES.map(String)]);
    return JSON.parse(output.toString()) as number[];
  });
  return SIZES.map((_, at) => runs.map((run) => run[at]).sort((a, b) => a - b)[PROCESSES >> 1]);
}

export function shortPipelinesReport(): Report {
  const rows = Object.entries(MODES).map(([mode, flags]) => [mode, ratiosWith(flags)] as const);
  return {
    results: markdownTable([
      ['Items', ...SIZES.map((size) => size.toLocaleString('en'))],
      ...rows.map(([mode, ratios]) => [mode, ...ratios.map((ratio) => `${ratio.toFixed(2)}×`)]),
    ]),
    targets: rows
      .flatMap(([mode, ratios]) =>
        ratios.map((ratio, at) => targetLine(`${mode}, ${SIZES[at]} items`, ratio, 1)),
      )
      .join('\n'),
  };
}
