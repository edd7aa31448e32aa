// The guarantees, tried on real processes. The tests run them briefly, bench/proof.ts at length.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { start } from './children.js';

const BLOCK = 2 ** 18;

/** Version `n` of the file is `2 + n % 5` blocks, all of the byte `n`. */
async function writeForEver({ writeAtomic, writeAtomicSync }, fs, { path, block, isControl }) {
  for (let round = 0; ; round++) {
    const n = round % 256;
    const blocks = Array.from({ length: 2 + (n % 5) }, () => Buffer.alloc(block, n));
    if (isControl) fs.writeFileSync(path, Buffer.concat(blocks));
    else await (round % 2 ? writeAtomicSync : writeAtomic)(path, blocks);
    if (round === 0) fs.writeSync(1, 'writing');
  }
}

/** Kills a writer at random moments. `isControl` uses a plain write, to show that tears are seen. */
export async function killWriters(folder, { kills, isControl = false }) {
  const path = join(folder, 'data');
  let torn = 0;
  for (let count = 0; count < kills; count++) {
    const writer = start(writeForEver, { path, block: BLOCK, isControl });
    await writer.spoke;
    await sleep(Math.random() * 40);
    await writer.kill();
    if (writer.child.signalCode !== 'SIGKILL') throw new Error('the writer ended by itself');
    const bytes = fs.readFileSync(path);
    const [n = 0] = bytes;
    if (!bytes.equals(Buffer.alloc(BLOCK * (2 + (n % 5)), n))) torn++;
  }
  const midWrite = fs.readdirSync(folder).filter((name) => name.endsWith('.tmp')).length;
  return { kills, torn, midWrite };
}

async function countForEver({ withLock, writeAtomic }, fs, { counter, log, stop, id, isControl }) {
  const note = (event, value) => fs.appendFileSync(log, `${event} ${id} ${value} ${Date.now()}\n`);
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, Math.random() * ms));
  const increment = async () => {
    const value = Number(fs.readFileSync(counter, 'utf8'));
    note('enter', value);
    fs.writeSync(1, '.');
    await pause(4);
    await writeAtomic(counter, String(value + 1));
    note('leave', value + 1);
  };
  while (!fs.existsSync(stop)) {
    await (isControl ? increment() : withLock(counter, increment));
    await pause(20);
  }
}

/** Replays the log, in which each kill is noted before it is sent. */
function audit(log, finalCount) {
  const result = {
    increments: 0,
    holdersKilled: 0,
    overlaps: 0,
    lostUpdates: 0,
    slowestTakeover: 0,
  };
  const killedAt = new Map();
  let inside;
  let count = 0;
  const admit = (value) => {
    // A holder that was killed may or may not have got its write in.
    if (value !== count && !(inside && value === count + 1)) result.lostUpdates++;
    count = value;
  };
  for (const line of log.trim().split('\n')) {
    const [event, id, value, time] = line.split(' ');
    if (event === 'kill') {
      killedAt.set(id, Number(time));
    } else if (event === 'leave') {
      if (inside !== id) result.overlaps++;
      result.increments++;
      [inside, count] = [undefined, Number(value)];
    } else {
      if (killedAt.has(inside)) {
        result.holdersKilled++;
        result.slowestTakeover = Math.max(result.slowestTakeover, time - killedAt.get(inside));
      } else if (inside) {
        result.overlaps++;
      }
      admit(Number(value));
      inside = id;
    }
  }
  admit(finalCount);
  return result;
}

/**
 * Processes increment one counter under the lock until `kills` of them have died holding it. Some
 * waiters are killed too. `isControl` takes no lock, to show that overlaps are seen.
 */
export async function killHolders(folder, { processes, kills, isControl = false }) {
  const [counter, log, stop] = ['counter', 'log', 'stop'].map((name) => join(folder, name));
  fs.writeFileSync(counter, '0');
  const workers = new Map();
  const report = () =>
    audit(fs.readFileSync(log, 'utf8'), Number(fs.readFileSync(counter, 'utf8')));
  let nextId = 0;
  let onEnter;
  const hire = () => {
    const id = nextId++;
    const worker = start(countForEver, { counter, log, stop, id, isControl });
    worker.child.stdout.on('data', () => onEnter?.(id));
    workers.set(id, worker);
    return worker.spoke;
  };
  const replace = async (id) => {
    fs.appendFileSync(log, `kill ${id} 0 ${Date.now()}\n`);
    await workers.get(id).kill();
    workers.delete(id);
    await hire();
  };
  try {
    await Promise.all(Array.from({ length: processes }, hire));
    for (let round = 1; report().holdersKilled < kills; round++) {
      await sleep(Math.random() * 50);
      const holder = await new Promise((resolve) => (onEnter = resolve));
      await sleep(Math.random() * 5);
      await replace(round % 5 === 0 ? workers.keys().next().value : holder);
    }
    fs.writeFileSync(stop, '');
    await Promise.all([...workers.values()].map((worker) => worker.output()));
    return report();
  } finally {
    await Promise.all([...workers.values()].map((worker) => worker.kill()));
  }
}

async function stopEarly(library, fs, { folder, stops }) {
  const file = `${folder}/0/lines.txt`;
  const first = async (source) => {
    for await (const item of source) return item;
  };
  const failing = function* () {
    yield Buffer.alloc(2 ** 18);
    throw new Error('stop');
  };
  const ways = [
    () => first(library.walkFiles(folder)),
    () => first(library.walkFilesSync(folder)),
    () => first(library.lines(file)),
    () => first(library.linesSync(file)),
    () => first(library.lines(`${folder}/records.gz`)),
    () => first(library.readNdjson(`${folder}/records.gz`)),
    () => first(library.follow(file)),
    () => first(library.blocks(file)),
    () => library.appendNdjson(`${folder}/log`, [undefined]).catch(() => {}),
    () => library.writeAtomic(file, failing()).catch(() => {}),
    () => library.writeAtomic(file, library.blocks(file), { overwrite: false }).catch(() => {}),
    () => library.readableDescriptor(failing(), { directory: folder }).catch(() => {}),
    async () => (await library.openAtomic(file)).discard(),
    async () => (await library.overlayFile(file, { directory: folder })).close(),
    async () => (await library.lock(file)).release(),
  ];
  const countOpen = () => fs.readdirSync('/dev/fd').length;
  // Node closes a forgotten handle when it is collected, which would hide the leak.
  let collected = 0;
  process.on('warning', ({ message }) => (collected += /^Closing file descriptor/.test(message)));
  await library.writeLines(`${folder}/records.gz`, Array(100_000).fill('1'));
  for (const way of ways) await way();
  const before = countOpen();
  for (let count = 0; count < stops; count++) await ways[count % ways.length]();
  fs.writeSync(1, String(countOpen() - before + collected));
}

/** Stops reads, walks and writes early, and counts the descriptors that stay open. */
export async function leakDescriptors(folder, { stops }) {
  for (let index = 0; index < 12; index++) {
    fs.mkdirSync(join(folder, String(index)));
    fs.writeFileSync(
      join(folder, String(index), 'lines.txt'),
      'line\n'.repeat(index ? 1 : 200_000),
    );
  }
  return { stops, leaked: Number(await start(stopEarly, { folder, stops }).output()) };
}
