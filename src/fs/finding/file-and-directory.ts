import { type FileHandle, lstat, open, stat } from 'node:fs/promises';
import { basename, join, resolve, sep } from 'node:path';
import { fileError } from '../file-error.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { awaitSteps } from '../steps.ts';
import { type FileInfo, fileInfo } from './file-info.ts';
import { readListing } from './listing.ts';

/** What a {@link File} and a {@link Directory} share. Neither holds anything open. */
export abstract class FileSystemEntry {
  /** Absolute, with links left as they are. */
  readonly path: string;
  /** The last part of the path. */
  readonly name: string;
  readonly isSymlink: boolean;

  /** Not for users: `File.at` and `Directory.at` look a path up. */
  constructor(path: string, isSymlink: boolean) {
    if (typeof isSymlink !== 'boolean') {
      throw new TypeError(`${new.target.name}: use await ${new.target.name}.at(path), not new`);
    }
    this.path = path;
    this.name = basename(path);
    this.isSymlink = isSymlink;
  }

  /** Its size, times and owner as they are now; for a link, those of what it leads to. */
  async stat(): Promise<FileInfo> {
    return fileInfo(await stat(this.path));
  }

  /** The same of the link itself. Rejects with the code `EINVAL` if this is no link. */
  async symlinkStat(): Promise<FileInfo> {
    const stats = await lstat(this.path);
    if (stats.isSymbolicLink()) return fileInfo(stats);
    throw fileError('symlinkStat', 'EINVAL', this.path, 'is not a symbolic link');
  }

  toString(): string {
    return this.path;
  }
}

async function entryAt(path: string): Promise<File | Directory> {
  const own = await lstat(path);
  const isSymlink = own.isSymbolicLink();
  const stats = isSymlink ? await stat(path).catch(() => own) : own;
  return new (stats.isDirectory() ? Directory : File)(path, isSymlink);
}

/**
 * A file that existed when it was looked up. A link that leads nowhere counts as one.
 *
 * @example
 * ```ts
 * import { File, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('note.txt', 'hello');
 * const note = await File.at('note.txt');
 * (await note.stat()).size; // => 5
 *
 * await using handle = await note.open();
 * await handle.readFile('utf8'); // => 'hello'
 * ```
 */
export class File extends FileSystemEntry {
  readonly isDirectory = false;

  /** Looks up a file. Rejects with the code `ENOENT`, or `EISDIR` for a directory. */
  static async at(path: FilePath): Promise<File> {
    const entry = await entryAt(resolve(toPath('File.at', path)));
    if (entry.isDirectory) throw fileError('File.at', 'EISDIR', entry.path, 'is a directory');
    return entry;
  }

  /** Opens it with the flags of `fs.open`; for reading by default. The handle is disposable. */
  open(flags: string | number = 'r'): Promise<FileHandle> {
    return open(this.path, flags);
  }
}

/**
 * A directory that existed when it was looked up.
 *
 * @example
 * ```ts
 * import { mkdirSync } from 'node:fs';
 * import { Directory, writeAtomic } from 'iterloom/fs';
 *
 * mkdirSync('site/assets', { recursive: true });
 * await writeAtomic('site/index.html', '');
 * const site = await Directory.at('site');
 * (await site.files()).map((file) => file.name); // => ['index.html']
 * (await site.get('assets')).isDirectory; // => true
 * ```
 */
export class Directory extends FileSystemEntry {
  readonly isDirectory = true;

  /** Looks up a directory. Rejects with the code `ENOENT`, or `ENOTDIR` for a file. */
  static async at(path: FilePath): Promise<Directory> {
    const entry = await entryAt(resolve(toPath('Directory.at', path)));
    if (entry.isDirectory) return entry;
    throw fileError('Directory.at', 'ENOTDIR', entry.path, 'is not a directory');
  }

  /** Looks up a path from here, which may go deeper or lead outside. */
  async get(path: FilePath): Promise<File | Directory> {
    return entryAt(resolve(this.path, toPath('Directory.get', path)));
  }

  /** Its files and directories, by name. */
  async children(): Promise<(File | Directory)[]> {
    const { entries, linkedDirectories } = await awaitSteps(readListing(this.path + sep, true));
    return entries.map((entry) => {
      const Kind = entry.isDirectory() || linkedDirectories?.has(entry.name) ? Directory : File;
      return new Kind(join(this.path, entry.name), entry.isSymbolicLink());
    });
  }

  /** Its files, by name. */
  async files(): Promise<File[]> {
    return (await this.children()).filter((child) => !child.isDirectory);
  }

  /** Its directories, by name. */
  async directories(): Promise<Directory[]> {
    return (await this.children()).filter((child) => child.isDirectory);
  }
}
