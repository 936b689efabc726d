import { expect, test } from 'vitest';
import { factTester, texts } from '../../../test-fixtures/fact-rules.js';

const record = {
  version: 1,
  brand: { name: 'Tidewater' },
  facts: {
    renewals: { value: { amount: 73, unit: 'percent' }, terms: ['renew'] },
    reach: { value: { amount: 2_500_000, unit: 'person' } },
  },
};

test('a recorded fact is no statistic', async () => {
  const text = 'About 73% of customers renew.\n\nSome 2.5 million people get parcels.\n\nAbout 73% of shoppers leave.';
  const findings = await factTester('unsourced-statistic', record)(text);
  expect(findings).toMatchObject([{ start: { line: 5 } }]);
});

test('an FAQ answer must name the record’s brand', async () => {
  const text =
    '## FAQ\n\n### Is there a trial?\n\nYes, we have a free trial.\n\n### Can I cancel?\n\nTidewater lets you cancel at any time.';
  expect(texts(await factTester('faq-quality', record)(text))).toEqual(['Yes, we have a free trial.']);
});
