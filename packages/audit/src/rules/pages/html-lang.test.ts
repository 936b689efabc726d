import { expect, test } from 'vitest';
import { NON_PAGES, pageTester } from '../../../../../test-fixtures/page-rules.js';

const { lint, served } = pageTester('html-lang');
const page = (lang) => `<!doctype html><html lang="${lang}"><title>Tides</title>`;

test.each([
  ['none', '<!doctype html><html class="a"><title>Tides</title>', [{ severity: 'warning', text: '<html class="a">' }]],
  ['no html tag', '<!doctype html><title>Tides</title>', [{ start: { line: 1, column: 1 } }]],
  ['an empty one', page(''), [{ text: 'lang=""' }]],
  ['an underscore, with a fix', page('en_US'), [{ text: 'lang="en_US"', fixed: page('en-US') }]],
  ['a country for a language', page('jp'), [{ fixed: undefined, suggested: [page('ja')] }]],
  ['a region that does not exist', page('en-UK'), [{ suggested: [page('en-GB')] }]],
  ['a name', page('english'), [{ message: '“english” is not a language tag.' }]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  ...[
    'EN-us',
    'zh-Hant-TW',
    'zh-cmn-Hans',
    'es-419',
    'fil',
    'de-CH-1996',
    'en-US-u-ca-gregory',
    'no',
    'iw',
    'tl',
    '{{ lang }}',
    '%lang%',
  ].map((lang) => [lang, page(lang), {}]),
  ['a binding', '<!doctype html><html :lang="locale"><title>Tides</title>'],
  ...NON_PAGES,
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});

test('only suggests a respelling in a site, so that it folds', async () => {
  const [finding] = await served(page('en_US'));
  expect([finding.fix, finding.suggestions.length]).toEqual([undefined, 1]);
});
