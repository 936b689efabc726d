import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { answerwright, BIN, project } from '../../../test-fixtures/project.js';

const files = {
  'facts.yaml':
    'version: 1\nbrand: { name: Tidewater }\nfacts:\n  trial.length: { value: { amount: 14, unit: day } }\n',
  'faq.md': '# FAQ\n\n## Trial\n\nIt lasts :fact[trial.length].\n',
};

test('prints each passage with its place and facts', () => {
  const { status, stdout } = answerwright(project(files), ['ask', 'How long is the trial?', '--facts', 'facts.yaml']);
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(0, 4)).toEqual([
    expect.stringMatching(/^1\. faq\.md:3 {2}#trial {2}score \d+\.\d\d$/),
    '   FAQ › Trial',
    '   It lasts 14 days.',
    '   valid    trial.length: “14 days” on line 5',
  ]);
});

test.each([
  [[], false],
  [[{ question: 'Trial?', page: 'faq' }], true],
])('check with the questions %j loads MiniSearch: %s', (questions, loaded) => {
  const cwd = project({
    ...files,
    'answerwright.config.json': JSON.stringify({ rules: { retrieval: ['error', { questions }] } }),
  });
  const env = { ...process.env, NODE_DEBUG: 'esm,module' };
  const { stderr } = spawnSync(process.execPath, [BIN, 'check'], { cwd, env, encoding: 'utf8', maxBuffer: 1e9 });
  expect(/minisearch[\\/]dist/.test(stderr)).toBe(loaded);
});
