import { corpus, PYTHON_DOCS } from './inputs.js';

const check = (...args) => ['../packages/cli/bin/answerwright.js', 'check', ...args];

/** Each ratio is [ours, the peer, the most that it may be]. */
export const comparisons = [
  {
    name: 'markdown',
    sides: () => ({ check: check(corpus('markdown')), markdownlint: ['sides/markdownlint.js', corpus('markdown')] }),
    ratios: [['check', 'markdownlint', 0.25]],
  },
  {
    name: 'plugins',
    sides: () => ({
      remark: ['sides/unified.js', 'remark', corpus('markdown')],
      rehype: ['sides/unified.js', 'rehype', PYTHON_DOCS],
      eslint: ['sides/eslint.js', corpus('markdown')],
    }),
    ratios: ['remark', 'rehype', 'eslint'].map((host) => [`${host} plugin`, `${host} parse`, 0.15]),
  },
];
