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
  ['a lower minimum', withHead('<title>Home</title>'), { options: { min: 4 } }],
  ['a template tag', withHead('<title>Hi {{ name }}</title>')],
  ['a noindex page', withHead(`<title>Home</title>${NOINDEX}`)],
  ['a starter’s title, which has its own rule', withHead('<title>Create Next App</title>')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
