import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('schema-retired');
const html = { file: 'page.html' };
const script = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...data })}</script>`;

test('gives the date', async () => {
  expect(await lint(script({ '@type': 'FAQPage' }), html)).toMatchObject([
    {
      rule: 'schema-retired',
      severity: 'info',
      text: '"FAQPage"',
      message: 'Google has not shown FAQ results since 2026-05-07.',
    },
  ]);
});

test.each(['Recipe', 'WebSite', 'Course'])(
  'accepts a plain %s, which only resembles a retired feature',
  async (type) => {
    expect(await lint(script({ '@type': type, name: 'Tides' }), html)).toEqual([]);
  },
);
