import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('duplicate-passage');
const passage =
  'Tidewater forecasts the height of the tide at every harbour on the coast, using readings from gauges and the positions of the moon and the sun, and it sends a warning to your phone before the water turns.';
const other =
  'Paper charts remain a legal requirement on many commercial vessels, so keep a corrected set on board, store them flat in a dry drawer, and teach every member of the crew to plot a position by hand.';
const chinese =
  '潮汐是海水在月球和太阳引力作用下产生的周期性涨落现象，沿海港口每天通常出现两次高潮和两次低潮，船长需要根据预报安排进出港口的时间，以免船只搁浅。';

test.each([
  [
    'a copy',
    { 'a.md': passage, 'b.md': `${other}\n\n${passage}` },
    [{ file: 'b.md', text: passage, message: expect.stringContaining('nearly repeats one in a.md') }],
  ],
  ['a near copy', { 'a.md': passage, 'b.md': passage.replace('phone', 'radio') }, [{ file: 'b.md' }]],
  [
    'a copy in another format',
    { 'a.mdx': passage.replace('every', '**every**'), 'b.html': `<p>${passage}</p>` },
    [{ file: 'b.html' }],
  ],
  ['text without spaces', { 'a.md': chinese, 'b.md': chinese }, [chinese]],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['different paragraphs', { 'a.md': passage, 'b.md': other }],
  ['a short notice', { 'a.md': 'Ask support for help.', 'b.md': 'Ask support for help.' }],
  ['code', { 'a.md': `~~~\n${passage}\n~~~`, 'b.md': `~~~\n${passage}\n~~~` }],
  [
    'a shared footer',
    {
      'a.html': `<main><p>Ebb.</p></main><footer><p>${passage}</p></footer>`,
      'b.html': `<main><p>Flood.</p></main><footer><p>${passage}</p></footer>`,
    },
  ],
  ['versions of one page', { 'v1/tides.md': passage, 'v2/tides.md': passage }],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
