import { expect, test } from 'vitest';
import { auditFiles, page, SITE } from '../../../../../test-fixtures/site.js';

const rule = 'llms-txt';
const FILES = { 'index.html': page('Home'), 'guide.md': '# Guide' };
const check = async (text) => (await auditFiles({ ...FILES, 'llms.txt': text }, { only: [rule] })).findings;

test('having none is fine', async () => {
  expect((await auditFiles(FILES, { only: [rule] })).findings).toEqual([]);
});

test('accepts live, foreign and mail links', async () => {
  const links = ['guide.md', `${SITE}/#top`, 'https://harborline.example/x', 'mailto:help@tidewater.example'];
  expect(await check(`# Tidewater\n${links.map((url) => `- [Link](${url})\n`).join('')}`)).toEqual([]);
});

test('reports a dead link once, at its URL', async () => {
  expect(await check('# Tidewater\n- [Plans](/plans.md)\n- [Team](plans.md#team)')).toMatchObject([
    {
      rule,
      file: 'llms.txt',
      text: '/plans.md',
      related: [{ start: { line: 3 } }],
      data: { target: `${SITE}/plans.md` },
    },
  ]);
});

test.each([
  ['Tide forecasts.\n', 'Tide forecasts.', 'no title'],
  ['# Tidewater\n  - [Guide](guide.md\n', '- [Guide](guide.md', 'not closed'],
  ['', '', 'is empty'],
])('reports the malformed %j', async (content, text, words) => {
  expect(await check(content)).toMatchObject([{ rule, text, message: expect.stringContaining(words) }]);
});
