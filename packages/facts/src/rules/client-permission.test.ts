import { expect, test } from 'vitest';
import { factTester, HTML, htmlPage, jsonLd, texts } from '../../../../test-fixtures/fact-rules.js';
import { RECORD } from '../../../../test-fixtures/record.js';

const lint = factTester('client-permission');

test('finds the name in front matter, prose and alt text, but not in code', async () => {
  const text =
    '---\nclient: Northwind Freight\n---\n\nAsk northwind\nfreight.\n\n![NORTHWIND FREIGHT logo](a.png) `Northwind Freight`';
  const findings = await lint(text);
  expect(texts(findings)).toEqual(['Northwind Freight', 'northwind\nfreight', 'NORTHWIND FREIGHT']);
  expect(findings[0]).toMatchObject({ severity: 'error', data: { entity: 'northwind' } });
});

test('finds it in reviews, logos and footers', async () => {
  const head = jsonLd({ '@type': 'Product', review: { author: { name: 'Northwind Freight' } } });
  const body = '<main><img src="a.png" alt="Northwind Freight"></main><footer>Northwind&nbsp;Freight’s choice</footer>';
  expect(texts(await lint(htmlPage(head, body), HTML))).toEqual([
    'Northwind Freight',
    'Northwind Freight',
    'Northwind&nbsp;Freight',
  ]);
});

test.each([', permission: true', ''])('is silent for a client with “%s”', async (permission) => {
  expect(await lint('Northwind Freight ships.', { record: RECORD.replace(', permission: false', permission) })).toEqual(
    [],
  );
});

test('tells a client from the word that it is named after', async () => {
  const record = RECORD.replace('Northwind Freight', 'Chart');
  expect(await lint('Chart your course on a chart. We work with Chart.', { record })).toMatchObject([
    { start: { column: 44 } },
  ]);
});
