import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadRecord } from '@answerwright/facts';
import { expect, test } from 'vitest';
import { answerwright, project } from '../../../test-fixtures/project.js';

const files = {
  'pricing.md': '# Tidewater pricing\n\nThe Team plan is $29 a month. The Solo plan is $9 a month.\n',
  'faq.mdx': '# FAQ\n\nThe Team plan costs $24 a month.\n',
};

test('lists disagreements first, and writes a record that loads', () => {
  const cwd = project(files);
  const { status, stdout } = answerwright(cwd, ['facts', 'discover', '--output', 'data/facts.yaml']);
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(0, 4)).toEqual([
    'The pages disagree',
    '  Team plan: price',
    '    $24 per month',
    '      faq.mdx:3:21  The Team plan costs $24 a month.',
  ]);
  expect([...loadRecord('data/facts.yaml', { cwd }).facts.keys()]).toEqual(['pricing.solo']);
});

test('prints JSON, and takes any other name than that of --brand for a rival', () => {
  const { stdout } = answerwright(project(files), ['facts', 'discover', '--format', 'json', '--brand', 'Ebb']);
  expect(JSON.parse(stdout)).toMatchObject({ brand: 'Ebb', summary: { pages: 2, facts: 1, disagreements: 0 } });
});

test('leaves an existing file as it is', () => {
  const cwd = project({ ...files, 'facts.yaml': 'mine' });
  const { status, stderr } = answerwright(cwd, ['facts', 'discover', '--output', 'facts.yaml']);
  expect([status, readFileSync(join(cwd, 'facts.yaml'), 'utf8')]).toEqual([2, 'mine']);
  expect(stderr).toContain('facts.yaml already exists');
});
