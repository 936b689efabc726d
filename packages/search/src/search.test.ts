import { parseDocument } from '@answerwright/document';
import { createIndex, passagesOf, withEmbeddings } from '@answerwright/search';
import { describe, expect, test } from 'vitest';

const cut = (text, file = 'page.md', options) => passagesOf(parseDocument(text, { file }).document, options);
const indexOf = (files) => createIndex(Object.entries(files).flatMap(([file, text]) => cut(text, file)));
const filesOf = (hits) => hits.map(({ passage }) => passage.file);

describe('passagesOf', () => {
  test('gives each section with text its trail, anchor and place', () => {
    expect(cut('---\ntitle: Pricing\nlang: en\n---\n\n## Plans\n\n### Team {#team}\n\nIt costs **$29**.\n')).toEqual([
      {
        file: 'page.md',
        anchor: 'team',
        headings: ['Pricing', 'Plans', 'Team'],
        text: 'It costs $29.',
        language: 'en',
        start: { line: 8, column: 1 },
        end: { line: 10, column: 18 },
      },
    ]);
  });

  test('splits a long paragraph between sentences, into even parts', () => {
    const parts = cut(`## Tides\n\n${'The tide turns twice daily. '.repeat(6)}`, 'page.md', { maxWords: 25 });
    const half = 'The tide turns twice daily. '.repeat(3).trim();
    expect(parts.map(({ text, start }) => [text, start])).toEqual([
      [half, { line: 1, column: 1 }],
      [half, { line: 3, column: 85 }],
    ]);
  });

  test('repeats the header of a table that is split', () => {
    const table = '| Plan | Price |\n|-|-|\n| Solo | $9 |\n| Team | $29 |\n| Fleet | $99 |\n';
    expect(cut(table, 'page.md', { maxWords: 4 }).map(({ text }) => text)).toEqual([
      'Plan | Price\nSolo | $9',
      'Plan | Price\nTeam | $29\nFleet | $99',
    ]);
  });

  test.each([
    ['page.md', 'Run `it`:\n\n```sh\ntide a && b\n```\n'],
    ['page.html', '<p>Run <code>it</code>:</p><pre><code><b>tide</b> a &amp;&#x26; b</code></pre>'],
  ])('keeps code once, without markup, in %s', (file, text) => {
    expect(cut(text, file)[0].text).toBe('Run it:\ntide a && b');
  });
});

describe('search', () => {
  test.each([
    ['$29', 'It is 29.00 USD.', 'It is $290, or 129 a year.'],
    ['$1,299', 'Nur 1.299,00 $ im Jahr.', 'Version 1 has 299 tables.'],
    ['99.9%', 'Uptime is 99.9%.', 'Uptime is 99 or 9.'],
    ['What does it cost?', 'Just €9 a month.', 'What it does is this.'],
    ['CAFE resume', 'Un café, un résumé.', 'Un thé.'],
    ['cancelling policies', 'Our cancel policy.', 'Our police.'],
    ['using', 'Use it.', 'Tell us.'],
    ['replica count', 'Set maxReplicaCount.', 'Set it.'],
    ['C++', 'Bindings for C++.', 'Bindings for C.'],
    ['Wie kann ich kündigen?', 'Kündigen geht jederzeit.', 'Wie ich kann.'],
    ['如何取消订阅？', '随时可以取消您的订阅。', '如何安装软件。'],
    ['サイドバーの設定は？', 'サイドバーグループを設定します。', 'これは私の本です。'],
    ['요금제', '요금제는 세 가지입니다.', '설치 방법입니다.'],
  ])('%s finds “%s” and not “%s”', (question, right, wrong) => {
    expect(filesOf(indexOf({ 'a.md': wrong, 'b.md': right }).search(question))).toEqual(['b.md']);
  });

  test('prefers a heading to a mention', () => {
    const index = indexOf({ 'a.md': '## Support\n\nAsk about refunds.', 'b.md': '## Refunds\n\nAsk about support.' });
    expect(filesOf(index.search('refund'))).toEqual(['b.md', 'a.md']);
  });

  test('breaks ties by file, whatever the order of input', () => {
    const hits = indexOf({ 'c.md': 'Tides.', 'a.md': 'Tides.', 'b.md': 'Tides.' }).search('tide moon', { top: 2 });
    expect(hits).toMatchObject([{ passage: { file: 'a.md' }, coverage: 0.5 }, { passage: { file: 'b.md' } }]);
  });

  test('finds nothing for question words alone, and refuses a bad top', () => {
    const index = indexOf({ 'a.md': 'What it is.' });
    expect(index.search('What is it?')).toEqual([]);
    expect(() => index.search('tide', { top: 0 })).toThrow('top: give a whole number');
  });
});

test('related pages and top terms come from the words that set a page apart', () => {
  const index = indexOf({
    'invoices.md': '# Invoices\n\nTidewater sends an invoice after each payment.',
    'refunds.md': '# Refunds\n\nTidewater refunds a payment and voids its invoice.',
    'setup.md': '# Setup\n\nInstall Tidewater.',
  });
  expect(index.related('refunds.md').map(({ file }) => file)).toEqual(['invoices.md', 'setup.md']);
  expect(index.topTerms('refunds.md', { top: 2 })).toEqual(['refunds', 'voids']);
  expect(index.related('missing.md')).toEqual([]);
});

describe('withEmbeddings', () => {
  const index = indexOf({ 'a.md': 'Install the app.', 'b.md': 'Refunds take a week.' });

  test('finds a passage that shares no word with the question', async () => {
    const hybrid = await withEmbeddings(index, (texts) =>
      texts.map((text) => (/Refund|money/.test(text) ? [1, 0] : [0, 1])),
    );
    expect(filesOf(await hybrid.search('money back'))).toEqual(['b.md']);
  });

  test.each([
    [[[1]], 'one vector for each text'],
    [[[1], [1, 2]], 'the same length'],
    [[[1], [NaN]], 'finite numbers'],
  ])('refuses %j', async (vectors, message) => {
    await expect(withEmbeddings(index, () => vectors)).rejects.toThrow(message);
  });
});
