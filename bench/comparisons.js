import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { corpus, PYTHON_DOCS } from './inputs.js';
import { largeRecord } from './large-record.js';
import { oneFileChecks } from './one-file.js';
import { growth } from './growth.js';

const check = (...args) => ['../packages/cli/bin/answerwright.js', 'check', ...args];

/** Each ratio is [ours, the peer, the most that it may be]. */
export const comparisons = [
  {
    name: 'start-up',
    preload: ['--require', './bare-usage.cjs'],
    sides: () => ({ ...oneFileChecks(), 'node -e 0': ['-e', '0'] }),
    ratios: [
      ['Markdown', 'node -e 0', 5],
      ['Markdown, JSON config', 'node -e 0'],
      ['HTML', 'node -e 0'],
    ],
  },
  {
    name: 'markdown',
    sides: () => ({ check: check(corpus('markdown')), markdownlint: ['sides/markdownlint.js', corpus('markdown')] }),
    ratios: [['check', 'markdownlint', 0.25]],
  },
  {
    name: 'facts',
    sides: () => ({
      'with 1,000 facts': check(corpus('markdown'), '--facts', largeRecord(1000)),
      'with no record': check(corpus('markdown')),
    }),
    ratios: [['with 1,000 facts', 'with no record', 1.3]],
  },
  {
    name: 'html',
    sides: () => ({
      audit: check(PYTHON_DOCS, '--workers', '0'),
      'rehype-parse': ['sides/unified.js', 'rehype', PYTHON_DOCS],
    }),
    ratios: [['audit', 'rehype-parse', 0.75]],
  },
  {
    name: 'cache',
    sides: () => {
      const site = join(mkdtempSync(join(tmpdir(), 'answerwright-')), 'html');
      cpSync(PYTHON_DOCS, site, { recursive: true, dereference: true });
      process.once('exit', () => rmSync(dirname(site), { recursive: true }));
      return { cold: ['sides/cache.js', site, 'cold'], 'warm, one edit': ['sides/cache.js', site, 'warm'] };
    },
    ratios: [['warm, one edit', 'cold', 0.2]],
  },
  {
    name: 'html-peers',
    sides: () => ({
      audit: check(PYTHON_DOCS, '--workers', '0'),
      linkinator: ['sides/linkinator.js', PYTHON_DOCS],
      'html-validate': ['sides/html-validate.js', PYTHON_DOCS],
    }),
    ratios: ['linkinator', 'html-validate'].map((peer) => ['audit', peer]),
  },
  {
    name: 'plugins',
    sides: () => ({
      remark: ['sides/unified.js', 'remark', corpus('markdown')],
      'remark with plugin': ['sides/unified.js', 'remark', corpus('markdown'), 'remark-answerwright'],
      rehype: ['sides/unified.js', 'rehype', PYTHON_DOCS],
      'rehype with plugin': ['sides/unified.js', 'rehype', PYTHON_DOCS, 'rehype-answerwright'],
      eslint: ['sides/eslint.js', corpus('markdown'), 'none'],
      'eslint with plugin': ['sides/eslint.js', corpus('markdown'), 'recommended'],
    }),
    ratios: ['remark', 'rehype', 'eslint'].map((host) => [`${host} with plugin`, host, 1.15]),
  },
  {
    name: 'validate',
    sides: () => ({ validate: ['sides/validate.js'], adobe: ['sides/validate.js', 'adobe'] }),
    ratios: ['first pass', 'next 20 passes'].map((part) => [`validate, ${part}`, `adobe, ${part}`, 0.5]),
  },
  {
    name: 'monitor',
    sides: async () => {
      const { storedAnswers } = await import('./stored-answers.js');
      const report = ['../packages/cli/bin/answerwright.js', 'monitor', 'report', '--format', 'json', '--config'];
      return {
        '100,000 answers': [...report, await storedAnswers(100_000)],
        '10,000 answers': [...report, await storedAnswers(10_000)],
      };
    },
    ratios: [['100,000 answers', '10,000 answers', 12]],
  },
  ...growth,
];
