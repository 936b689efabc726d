import { expect, test } from 'vitest';
import { NOINDEX, pageTester, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('title-length');

test.each([
  [
    'a short title',
    withHead('<title>Home</title>'),
    [{ severity: 'info', text: '<title>Home</title>', message: 'The title “Home” is short, at a length of 4.' }],
  ],
  [
    'a long title',
    withHead(`<title>${'a'.repeat(61)}</title>`),
    [{ message: expect.stringContaining('long, at a length of 61') }],
  ],
  [
    'wide characters, counted double',
    withHead(`<title>${'潮'.repeat(31)}</title>`),
    [{ message: expect.stringContaining('62') }],
  ],
  [
    'a site name after “Home”',
    withHead('<title>Home | Tidewater</title>'),
    [{ message: expect.stringContaining('short') }],
  ],
  [
    'a title too long before its site name',
    withHead(`<title>${'a'.repeat(61)} | Tidewater</title>`),
    [{ message: expect.stringContaining('long, at a length of 73') }],
  ],
  [
    'a long tagline after the site name',
    withHead(`<title>Tidewater | ${'a'.repeat(55)}</title>`),
    [{ message: expect.stringContaining('long') }],
  ],
  [
    'the whole title, when asked',
    withHead('<title>Plans | Tidewater</title>'),
    [{ message: expect.stringContaining('short') }],
    { options: { whole: true } },
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  [
    'both bounds',
    {
      'a.html': withHead(`<title>${'a'.repeat(30)}</title>`),
      'b.html': withHead(`<title>${'&amp;'.repeat(60)}</title>`),
    },
  ],
  ['a short title that names the page and the site', withHead('<title>Plans - Tidewater</title>')],
  [
    'a title of which only the site name is cut off',
    withHead(`<title>${'a'.repeat(60)} — Tidewater documentation</title>`),
  ],
  ['a lower minimum', withHead('<title>Home</title>'), { options: { min: 4 } }],
  ['a template tag', withHead('<title>Hi {{ name }}</title>')],
  ['a noindex page', withHead(`<title>Home</title>${NOINDEX}`)],
  ['a starter’s title, which has its own rule', withHead('<title>Create Next App</title>')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
