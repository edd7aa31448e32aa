import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A checkout that has been built, seen as users see it: through the `exports` of package.json. */
export class BuiltPackage {
  readonly root: string;
  readonly version: string;
  /** What users import, such as `iterloom/fs`. */
  readonly entries: string[];

  constructor(root: string) {
    const { version, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
      version: string;
      exports: object;
    };
    this.root = root;
    this.version = version;
    this.entries = Object.keys(exports)
      .filter((path) => path !== './package.json')
      .map((path) => `iterloom${path.slice(1)}`);
  }

  pathOf(entry: string): string {
    return createRequire(join(this.root, 'package.json')).resolve(entry);
  }

  load(entry: string): Promise<unknown> {
    return import(pathToFileURL(this.pathOf(entry)).href);
  }
}
