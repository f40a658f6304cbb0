import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { SERVICE_NAMES } from './src/services/names.ts';

const slow = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // No test mocks a module or sets a global, so the files of a worker can share what it has loaded.
    isolate: false,
    // No test, and no command or page that it starts, can call a service unless it names a mock.
    env: Object.fromEntries(
      SERVICE_NAMES.map((name) => [`GINGHAM_${name.toUpperCase()}_URL`, 'off']),
    ),
    // One more than there are cores, since a test often waits for a frame or a process.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 60_000 },
      },
      { extends: true, test: { name: 'product', include: ['test/product/**/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'firefox', include: ['test/firefox/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'notebook', include: ['test/notebook/*.test.ts'], ...slow } },
      {
        extends: true,
        test: {
          name: 'corpus',
          include: ['test/corpus/**/*.test.ts'],
          ...slow,
          fileParallelism: false,
        },
      },
    ],
  },
});
