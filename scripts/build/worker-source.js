// Writes the module that `#worker-source` names. Threads start from this text rather than from a
// file, since a user's bundle has none of our files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

export async function writeWorkerSource() {
  const { output } = await build({
    input: 'src/parallel/worker.ts',
    external: /^node:/,
    platform: 'neutral',
    transform: { target: 'es2022' },
    output: { format: 'esm', codeSplitting: false, comments: false },
    write: false,
  });
  mkdirSync('dist/parallel', { recursive: true });
  writeFileSync(
    'dist/parallel/worker-source.js',
    `export default ${JSON.stringify(output[0].code)};\n`,
  );
}
