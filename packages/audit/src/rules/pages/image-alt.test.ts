import { expect, test } from 'vitest';
import { pageTester, withBody, withHead } from '../../../../../test-fixtures/page-rules.js';

const { lint } = pageTester('image-alt');

test.each([
  [
    'none, by file name',
    withBody('<img src="../img/chart.png?v=2">'),
    [
      {
        severity: 'warning',
        text: '<img src="../img/chart.png?v=2">',
        message: 'The image “chart.png” has no alt attribute.',
      },
    ],
  ],
  ['none, in a fragment', '<img src="data:image/gif;base64,R0lG">', [{ message: 'This image has no alt attribute.' }]],
  ['a file name', '<img src="a.jpg" alt="IMG_0042.JPG">', [{ text: 'alt="IMG_0042.JPG"' }]],
  ['a placeholder', '<img src="a.jpg" alt="Alt text">', [{ text: 'alt="Alt text"' }]],
])('reports %s', async (_name, input, expected, settings) => {
  expect(await lint(input, settings)).toMatchObject(expected);
});

test.each([
  [
    'decoration',
    '<img src=a.png alt=""><img src=a.png alt><img src=a.png role=presentation><img src=a.png aria-hidden=true>',
  ],
  ['another name', '<img src=a.png aria-label=Tides><img src=a.png aria-labelledby=caption>'],
  [
    'tracking pixels',
    withHead(
      '<noscript><img src=p.gif></noscript>',
      '<img src=p.gif width=1 height=1><img src=p.gif style="display: none">',
    ),
  ],
  ['bindings', '<img :alt="name"><img [attr.alt]="name"><img {{ attributes }}><img alt="{{name}}.png">'],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
