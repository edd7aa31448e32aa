import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^iterloom$/, replacement: `${src}/index.ts` },
      { find: /^iterloom\/(\w+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  esbuild: { target: 'es2022' },
  test: {
    include: ['{src,test,examples}/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // Loading the library once a worker, not once a file, keeps the suite quick.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**/*.ts'],
      exclude: ['**/*.test-d.ts'],
      reporter: ['text-summary', 'html', 'json'],
      thresholds: { branches: 95 },
    },
  },
});
