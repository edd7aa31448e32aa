import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { open, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { workload } from '../harness/workload.ts';

/** Twenty files to a directory, and ten directories to a parent. */
function plantTree(files: number, folder: string): string {
  for (let index = 0; index < files / 20; index++) {
    const directory = join(folder, ...String(index).padStart(4, '0'));
    mkdirSync(directory, { recursive: true });
    for (let file = 0; file < 20; file++) writeFileSync(join(directory, `file-${file}.txt`), '');
  }
  return folder;
}

async function syncDirectory(path: string): Promise<void> {
  const directory = await open(path);
  await directory.sync();
  await directory.close();
}

const WRITES = 50;

interface Writing {
  path: string;
  data: Buffer;
}

function repeating(write: (path: string, data: Buffer) => Promise<unknown>) {
  return async ({ path, data }: Writing): Promise<number> => {
    for (let count = 0; count < WRITES; count++) await write(path, data);
    return statSync(path).size;
  };
}

const writing = (size: number, folder: string): Writing => ({
  path: join(folder, 'data'),
  data: Buffer.alloc(size, 'x'),
});

export default [
  workload({
    name: 'walk a tree of files',
    sizes: [100_000],
    input: plantTree,
    contenders: {
      iterloom: async () => {
        const [{ toArray }, { walkFiles }] = [
          await import('iterloom'),
          await import('iterloom/fs'),
        ];
        return async (root) => (await toArray(walkFiles(root))).length;
      },
      'iterloom, for await': async () => {
        const { walkFiles } = await import('iterloom/fs');
        return async (root) => {
          const paths = [];
          for await (const path of walkFiles(root)) paths.push(path);
          return paths.length;
        };
      },
      fdir: async () => {
        const { fdir } = await import('fdir');
        return async (root) => (await new fdir().withFullPaths().crawl(root).withPromise()).length;
      },
      'fs.readdir': () => async (root) => {
        const entries = await readdir(root, { recursive: true, withFileTypes: true });
        return entries.filter((one) => one.isFile()).map((one) => join(one.parentPath, one.name))
          .length;
      },
    },
    baselines: ['fs.readdir'],
    targets: [{ of: 'iterloom', against: ['fdir'], atMost: 1.2 }],
  }),
  workload({
    name: 'walk a tree of files, sync',
    sizes: [100_000],
    input: plantTree,
    contenders: {
      iterloom: async () => {
        const { walkFilesSync } = await import('iterloom/fs');
        return (root) => [...walkFilesSync(root)].length;
      },
      fdir: async () => {
        const { fdir } = await import('fdir');
        return (root) => new fdir().withFullPaths().crawl(root).sync().length;
      },
    },
    targets: [{ of: 'iterloom', against: ['fdir'], atMost: 1.2 }],
  }),
  workload({
    name: `${WRITES} atomic writes of so many bytes, with file and directory synced`,
    sizes: [1000, 1_000_000],
    input: writing,
    contenders: {
      iterloom: async () => repeating((await import('iterloom/fs')).writeAtomic),
      'write-file-atomic': async () => {
        const { default: write } = await import('write-file-atomic');
        // It syncs only the file, so a loss of power may undo its rename.
        return repeating((path, data) =>
          write(path, data).then(() => syncDirectory(dirname(path))),
        );
      },
    },
  }),
  workload({
    name: `${WRITES} atomic writes of so many bytes, with nothing synced`,
    sizes: [1000, 1_000_000],
    input: writing,
    contenders: {
      iterloom: async () => {
        const { writeAtomic } = await import('iterloom/fs');
        return repeating((path, data) => writeAtomic(path, data, { fsync: false }));
      },
      'write-file-atomic': async () => {
        const { default: write } = await import('write-file-atomic');
        return repeating((path, data) => write(path, data, { fsync: false }));
      },
    },
  }),
];
