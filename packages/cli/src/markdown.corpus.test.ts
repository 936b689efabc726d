import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import { expect, test } from 'vitest';
import { markdownHosts } from '../../../test-fixtures/hosts.js';
import { corpus } from '../../../test-fixtures/project.js';

const cwd = corpus('markdown');
const now = '2026-12-01';

test('every real file is read, and both parsers give the same strict findings', async () => {
  const fast = await check('.', { cwd, now, preset: 'strict' });
  expect(fast.summary.files).toBe(1080);
  expect(fast.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(fast).toEqual(await check('.', { cwd, now, preset: 'strict', parser: 'reference' }));
});

test('remark and rehype give the findings of the command on every real file', async () => {
  const config = { preset: 'strict' };
  const { pages } = await check('.', { cwd, preset: 'none' });
  for (const { file } of pages) {
    // Plain remark-mdx refuses Docusaurus's syntax, and braces in front matter that it takes for text.
    if (file.endsWith('.mdx') && /<!--|\{#|^---[^]*?[{<][^]*?\n---/.test(readFileSync(join(cwd, file), 'utf8')))
      continue;
    const wanted = await markdownHosts.cli(cwd, file, { ...config, rules: { 'duplicate-passage': 'off' } });
    for (const name of ['remark', 'rehype after remark'])
      expect.soft(await markdownHosts[name](cwd, file, config), `${name} ${file}`).toEqual(wanted);
  }
});
