// Tries once to take a lock with the given build, says how it went, and holds it until stdin ends.
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';

const [library, path] = process.argv.slice(2);
const { lock } = await import(pathToFileURL(library).href);
const held = await lock(path, { timeout: 0 }).catch((error) => {
  console.log(`${error.name} for ${error.holder?.pid}`);
});
if (held) {
  console.log('taken');
  await once(process.stdin.resume(), 'end');
  await held.release();
}
