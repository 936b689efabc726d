import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseRecord } from '@answerwright/facts';
import { pageGraph } from '@answerwright/publish';
import { validate } from '@answerwright/validate';
import { expect, test } from 'vitest';
import { corpus } from '../../../../test-fixtures/project.js';
import { RECORD } from '../../../../test-fixtures/record.js';

test('graphs inferred for real Markdown and MDX have no validator error', { timeout: 240_000 }, () => {
  const root = corpus('markdown');
  const record = parseRecord(RECORD);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.(?:mdx?|markdown)$/.test(path),
  );
  const types = new Set();
  const errors = paths.flatMap((path) => {
    const graph = pageGraph(readFileSync(join(root, path), 'utf8'), { path, record, at: '2026-12-01' });
    for (const node of graph['@graph']) types.add(node['@type']);
    return validate(graph).issues.flatMap(({ severity, message }) =>
      severity === 'error' ? `${path}: ${message}` : [],
    );
  });
  expect(paths.length).toBeGreaterThan(1000);
  expect([...types]).toEqual(expect.arrayContaining(['Article', 'BlogPosting', 'FAQPage', 'HowTo']));
  expect(errors).toEqual([]);
});
