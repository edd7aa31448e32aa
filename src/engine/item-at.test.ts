import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const LIBRARY = new URL('../../dist/node.js', import.meta.url).href;

test.each([true, false])('a long array of numbers stays unboxed, with fusion %s', (isFused) => {
  const program = `
    import { seq, setFusion } from '${LIBRARY}';
    setFusion(${isFused});
    const kinds = ['[1, 2, 3]', '[1.5, 2, 3]', '[{}, {}, {}]'];
    for (let i = 0; i < 30000; i++) seq([JSON.parse(kinds[i % 3])]).flatten().chain(JSON.parse(kinds[i % 3])).ilen();
    const fractions = Array.from({ length: 100000 }, (_, i) => i + 0.5);
    const objects = fractions.map(() => ({}));
    for (let i = 0; i < 20; i++) for (const items of [objects, fractions]) seq(items).ilen();
    seq([fractions]).flatten().sum();
    console.log(%HasDoubleElements(fractions));`;
  const flags = ['--allow-natives-syntax', '--input-type=module', '--eval', program];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('true\n');
});
