import { expect, test } from 'vitest';
import { factTester, HTML, htmlPage, jsonLd } from '../../../../test-fixtures/fact-rules.js';

const lint = factTester('archive-signals');
const lacks = (findings) => findings.map(({ message }) => /no (?:date|expiry)/.exec(message)[0]).sort();

test.each([
  ['archived: true', 'Plans.', ['no date', 'no expiry']],
  ['archived: true\nvalidThrough: 2026-02-28', 'Plans.', ['no date']],
  ['archived: true', 'This page is out of date.', ['no expiry']],
  ['archived: true\nexpires: 2026-02-28', 'Prices as of March 2025.', []],
  ['archived: true\nexpires: 2026-02-28\ndate: 2025-03-01', 'Plans.', []],
  ['archived: false', 'Plans.', []],
])('%s with “%s”', async (front, body, expected) => {
  const findings = await lint(`---\n${front}\n---\n\n${body}`);
  expect(lacks(findings)).toEqual(expected);
  for (const { text } of findings) expect(text).toBe('archived');
});

test('in HTML, a banner is a notice and a link to the archive is not', async () => {
  const head = jsonLd({ '@type': 'WebPage', creativeWorkStatus: 'Archived', expires: '2026-02-28' });
  const under = (header) => lint(htmlPage(head, `<header>${header}</header><main><p>Plans.</p></main>`), HTML);
  expect(await under('This page has been archived.')).toEqual([]);
  expect(lacks(await under('<a href="/archive">Archive</a>'))).toEqual(['no date']);
});
