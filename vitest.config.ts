import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    env: { GREENBAR_HOME: join(tmpdir(), 'greenbar-test-settings') },
    include: ['tests/**/*.test.ts'],
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    // No test mocks a module, so a worker may keep what it has loaded from file to file.
    isolate: false,
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
