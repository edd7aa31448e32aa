// Imports each module of a list in an empty directory, and prints what fails.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

let failures = 0;
for (const { place, file } of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  const scratch = mkdtempSync(join(tmpdir(), 'iterloom-compat-'));
  process.chdir(scratch);
  try {
    await import(pathToFileURL(file).href);
  } catch (error) {
    console.error(`${place} fails: ${error}`);
    failures++;
  }
  process.chdir(tmpdir());
  rmSync(scratch, { recursive: true });
}
process.exitCode = failures > 0 ? 1 : 0;
