// Prints what each CSV parser makes of faulty files, and the memory in use after a long file.
// npm run bench -- --run checks/csv-readers
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  createReadStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse';
import { readCsv } from 'iterloom/csv';
import Papa from 'papaparse';
import { inferSchema, initParser } from 'udsv';
import { record as recordTable, scriptArguments } from '../harness/recorded.ts';
import { markdownTable } from '../harness/report.ts';
import { writeShop } from '../inputs/orders.ts';

type Use = (record: Record<string, string>) => void;

const READERS: Record<string, (path: string, use: Use) => Promise<unknown>> = {
  async iterloom(path, use) {
    for await (const record of readCsv(path)) use(record);
  },
  async uDSV(path, use) {
    let parser: ReturnType<typeof initParser> | undefined;
    for await (const text of createReadStream(path, 'utf8')) {
      parser ??= initParser(inferSchema(text));
      parser.chunk(text, parser.stringObjs, use as never);
    }
    parser?.end();
  },
  'Papa Parse': (path, use) =>
    new Promise((complete, reject) => {
      const step = ({ data, errors }: { data: Record<string, string>; errors: unknown[] }): void =>
        errors.length > 0 ? reject(errors[0]) : use(data);
      Papa.parse(createReadStream(path, 'utf8'), { header: true, step, complete });
    }),
  async 'csv-parse'(path, use) {
    for await (const record of createReadStream(path).pipe(parse({ columns: true }))) use(record);
  },
};

const FAULTY = {
  'A short row': 'a,b\n1\n2,3\n',
  'An unclosed quote': 'a,b\n1,"2\n3,4\n',
  'Mixed line ends': 'a,b\r\n1,2\n3,4\r\n',
  'A header `__proto__`': '__proto__,b\n1,2\n',
};

const printRow = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

async function outcome(reader: string, path: string): Promise<string> {
  const records: unknown[] = [];
  return READERS[reader](path, (record) => void records.push(record)).then(
    () => `\`${JSON.stringify(records)}\``,
    () => 'an error',
  );
}

async function keepSome(reader: string, path: string): Promise<string> {
  const kept: string[] = [];
  let index = 0;
  await READERS[reader](path, ({ customer }) => void (index++ % 1000 === 0 && kept.push(customer)));
  const peak = process.resourceUsage().maxRSS / 1e3;
  globalThis.gc?.();
  const heap = process.memoryUsage().heapUsed / 1e6;
  return `${kept.length} | ${heap.toFixed(1)} MB | ${peak.toFixed(0)} MB`;
}

async function compare(folder: string): Promise<void> {
  const readers = Object.keys(READERS);
  printRow(['File', ...readers]);
  printRow(['File', ...readers].map(() => '---'));
  for (const [name, text] of Object.entries(FAULTY)) {
    const path = join(folder, 'faulty.csv');
    writeFileSync(path, text);
    printRow([name, ...(await Promise.all(readers.map((reader) => outcome(reader, path))))]);
  }
  console.log();
  const rows = [['Reader', 'Records', 'Fields kept', 'Live heap', 'Peak RSS']];
  const { orders } = writeShop(100_000, folder);
  const body = readFileSync(orders, 'utf8').replace(/.*\n/, '');
  for (let count = 2; count <= 100; count++) {
    appendFileSync(orders, body);
    if (count !== 10 && count !== 100) continue;
    for (const reader of ['iterloom', 'uDSV']) {
      const args = ['--expose-gc', process.argv[1], reader, orders];
      const cells = execFileSync(process.execPath, args).toString().trim().split(' | ');
      rows.push([reader, `${count / 10} million`, ...cells]);
    }
  }
  await recordTable('csv-readers', markdownTable(rows));
}

if (scriptArguments().length > 0) console.log(await keepSome(process.argv[2], process.argv[3]));
else {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-bench-'));
  try {
    await compare(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
