import type { Stats } from 'node:fs';

/** What the system knows of a file or directory, under names that say what they mean. */
export interface FileInfo {
  /** In bytes. */
  size: number;
  /** When it was last read, on systems that keep track. */
  accessed: Date;
  /** When its content last changed. */
  modified: Date;
  /** When its content, name, mode or owner last changed. */
  changed: Date;
  /** When it was made; `undefined` on systems that do not say. */
  created: Date | undefined;
  userId: number;
  groupId: number;
  /** The permission bits, such as `0o644`. */
  permissions: number;
  /** Rounded where it is past 2^53, as on NTFS, so it cannot tell files apart there. */
  inode: number;
  /** The device that holds it. */
  device: number;
  /** The device that it stands for, if it is a device file. */
  deviceType: number;
  /** How many names it has. */
  hardLinks: number;
  /** How many blocks of 512 bytes it takes up. */
  blockCount: number;
  /** The best size for reads and writes. */
  blockSize: number;
  /** Node's own record. */
  raw: Stats;
}

export function fileInfo(raw: Stats): FileInfo {
  return {
    size: raw.size,
    accessed: raw.atime,
    modified: raw.mtime,
    changed: raw.ctime,
    created: raw.birthtimeMs > 0 ? raw.birthtime : undefined,
    userId: raw.uid,
    groupId: raw.gid,
    permissions: raw.mode & 0o7777,
    inode: raw.ino,
    device: raw.dev,
    deviceType: raw.rdev,
    hardLinks: raw.nlink,
    blockCount: raw.blocks,
    blockSize: raw.blksize,
    raw,
  };
}
