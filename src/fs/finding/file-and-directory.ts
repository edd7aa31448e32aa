import { type FileHandle, lstat, open, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { fileError } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { attempt, awaitSteps, call, runSteps, type Steps } from '../steps.ts';
import { type FileInfo, fileInfo } from './file-info.ts';
import { isDirectory, readListing } from './listing.ts';

/** What a look-up found. A constructor that is given one does not look again. */
class Found {
  readonly path: string;
  readonly isSymlink: boolean;
  readonly isDirectory: boolean;

  constructor(path: string, isSymlink: boolean, isDirectory: boolean) {
    this.path = path;
    this.isSymlink = isSymlink;
    this.isDirectory = isDirectory;
  }
}

function* lookUp(path: string): Steps<Found> {
  const own = yield* call('lstat', path);
  const isSymlink = own.isSymbolicLink();
  const linked = isSymlink ? yield* attempt(call('stat', path, { bigint: true })) : undefined;
  return new Found(path, isSymlink, (linked ?? own).isDirectory());
}

/** The constructors as this module sees them. */
function construct<T>(Kind: new (path: FilePath) => T, found: Found): T {
  return new (Kind as new (path: FilePath | Found) => T)(found);
}

function toEntry(found: Found): File | Directory {
  return found.isDirectory ? construct(Directory, found) : construct(File, found);
}

/**
 * What a {@link File} and a {@link Directory} share. Neither holds anything open.
 *
 * Memory: its path and name, and none of the content.
 *
 * @throws Node's errors, with their `code`; `EINVAL` from `symlinkStat` if the entry is not a
 * symbolic link.
 *
 * @example
 * ```ts
 * import { Directory, type FileSystemEntry } from 'iterloom/fs';
 *
 * const entry: FileSystemEntry = new Directory('.');
 * entry.path; // => process.cwd()
 * ```
 */
export abstract class FileSystemEntry {
  /** Absolute, with links left as they are. */
  readonly path: string;
  /** The last part of the path. */
  readonly name: string;
  /** Whether the path itself is a symbolic link. */
  readonly isSymlink: boolean;

  protected constructor(kind: 'File' | 'Directory', path: FilePath) {
    const found = path instanceof Found ? path : runSteps(lookUp(resolve(toPath(kind, path))));
    if (found.isDirectory !== (kind === 'Directory')) {
      throw found.isDirectory
        ? fileError(kind, 'EISDIR', found.path, 'is a directory')
        : fileError(kind, 'ENOTDIR', found.path, 'is not a directory');
    }
    this.path = found.path;
    this.name = basename(found.path);
    this.isSymlink = found.isSymlink;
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

  /** Its path. */
  toString(): string {
    return this.path;
  }
}

/**
 * A file that existed when it was looked up. A link that leads nowhere counts as one.
 *
 * Memory: its path and name, and none of the content.
 *
 * @throws Node's errors, with their `code`: `ENOENT` if nothing is at the path, and `EISDIR` if it
 * is a directory.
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
  /** Tells it from a {@link Directory}. */
  readonly isDirectory = false;

  /** Looks up a file without waiting. Throws with the code `ENOENT`, or `EISDIR` for a directory. */
  constructor(path: FilePath) {
    super('File', path);
  }

  /** The same as the constructor, but does not block. */
  static async at(path: FilePath): Promise<File> {
    return construct(File, await awaitSteps(lookUp(resolve(toPath('File.at', path)))));
  }

  /** Opens it with the flags of `fs.open`; for reading by default. The handle is disposable. */
  open(flags: string | number = 'r'): Promise<FileHandle> {
    return open(this.path, flags);
  }
}

/**
 * A directory that existed when it was looked up.
 *
 * Memory: its path. `children`, `files` and `directories` each read the whole listing.
 *
 * @throws Node's errors, with their `code`: `ENOENT` if nothing is at the path, and `ENOTDIR` if it
 * is not a directory.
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
  /** Tells it from a {@link File}. */
  readonly isDirectory = true;

  /** Looks up a directory without waiting. Throws with the code `ENOENT`, or `ENOTDIR` for a file. */
  constructor(path: FilePath) {
    super('Directory', path);
  }

  /** The same as the constructor, but does not block. */
  static async at(path: FilePath): Promise<Directory> {
    return construct(Directory, await awaitSteps(lookUp(resolve(toPath('Directory.at', path)))));
  }

  /** Looks up a path from here, which may go deeper or lead outside. */
  async get(path: FilePath): Promise<File | Directory> {
    return toEntry(await awaitSteps(lookUp(resolve(this.path, toPath('Directory.get', path)))));
  }

  /** Its files and directories, by name. */
  async children(): Promise<(File | Directory)[]> {
    const listing = await awaitSteps(readListing(this.path));
    return listing.entries.map((entry) => {
      const path = join(this.path, entry.name);
      return toEntry(new Found(path, entry.isSymbolicLink(), isDirectory(listing, entry)));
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
