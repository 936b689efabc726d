import { expect, test } from 'vitest';
import { pageTester, withBody } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('link-uncrawlable');

test.each([
  ['a script URL', '<a href="JavaScript:go(2)">Next</a>', [{ severity: 'info', text: 'href="JavaScript:go(2)"' }]],
  [
    'a handler',
    `<a href="#" onclick="location.href='/a'">Next</a>`,
    [{ text: `<a href="#" onclick="location.href='/a'">` }],
  ],
  [
    'a router’s attribute in a finished page',
    withBody('<a routerLink="/a">Next</a>'),
    [{ message: expect.stringContaining('routerLink') }],
  ],
  [
    'a URL that does not parse',
    '<a href="http://localhost:PORT/">Preview</a>',
    [{ text: 'href="http://localhost:PORT/"' }],
  ],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  [
    'targets and placeholders',
    '<a name="top"></a><a id="a"></a><a class="current">Plans</a><a href="">Reload</a><a href="#">Top</a>',
  ],
  ['other schemes', '<a href="mailto:a@tidewater.example">Mail</a><a href="tel:5550100">Call</a>'],
  [
    'controls',
    '<a href="javascript:void(0)" role="button">Menu</a><a href="javascript:;" aria-expanded="false">Menu</a>',
  ],
  ['a hidden mail address', `<a href="#" onclick="location.href='mai'+'lto:'+'crew@'+'tidewater.example'">Mail</a>`],
  ['templates', '<a href="https://{{ host }}/">Home</a><a routerLink="/a">Next</a>'],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
