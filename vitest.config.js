import { defineConfig } from 'vitest/config';

// Tests import the built packages, as users do, and Node loads those itself.
const shared = { server: { deps: { external: [/\/packages\/[\w-]+\/dist\//] } }, isolate: false };
const slow = { ...shared, testTimeout: 600_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    reporters: ['default', './.ci/count-reporter.js'],
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          testTimeout: 60_000,
          include: ['{packages,docs,install,test-fixtures/stored}/**/*.test.ts'],
          exclude: ['**/*.{corpus,e2e}.test.ts', '**/node_modules/**'],
        },
      },
      { test: { ...slow, name: 'corpus', include: ['packages/*/src/**/*.corpus.test.ts'] } },
      {
        test: {
          ...slow,
          name: 'e2e',
          globalSetup: './test-fixtures/packed-setup.ts',
          include: ['packages/*/src/**/*.e2e.test.ts', 'install/*.e2e.test.ts'],
        },
      },
    ],
  },
});
