import fs from 'node:fs';
import { expect, test } from 'vitest';
import { start } from '../../test/support/children.js';
import { CONTAINER, hasContainers, sandbox } from '../../test/support/sandbox.js';

const at = sandbox();

test.runIf(hasContainers())('a file that is a mount point names inPlace, which works', async () => {
  const write = async ({ writeAtomic }, _, path) => {
    await writeAtomic(path, 'new').catch(({ code, message }) => console.log(code, message));
    await writeAtomic(path, 'new', { inPlace: true });
  };
  const mount = [
    'sh',
    '-c',
    'mount --bind "$0" "$1" && shift && exec "$@"',
    at('outside', 'old'),
    at('inside', ''),
  ];
  expect(await start(write, at('inside'), [...CONTAINER, ...mount]).output()).toMatch(
    /^EBUSY.*inPlace: true/,
  );
  expect(fs.readFileSync(at('outside'), 'utf8')).toBe('new');
  expect(fs.readdirSync(at())).toEqual(['inside', 'outside']);
});

test.runIf(process.platform !== 'win32')(
  'findUp goes on past a directory that it may not enter',
  async () => {
    const find = async ({ findUp, findUpSync }, _, from) => {
      // Root may enter anything.
      if (process.getuid() === 0) process.setuid(65534);
      const names = ['.config/rc', '.rc'];
      console.log(await findUp(names, { from }), findUpSync(names, { from }));
    };
    at('.rc', '');
    at('home/.config/rc', '');
    for (const path of [at(), at('home')]) fs.chmodSync(path, 0o755);
    fs.chmodSync(at('home/.config'), 0);
    const output = await start(find, at('home'))
      .output()
      .finally(() => fs.chmodSync(at('home/.config'), 0o700));
    expect(output).toBe(`${at('.rc')} ${at('.rc')}`);
  },
);
