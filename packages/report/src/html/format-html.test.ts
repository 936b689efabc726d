import { createSource, escapeHtml } from '@answerwright/core/internal';
import { createReport, formatHtml, htmlPage, linkModules } from '@answerwright/report/internal';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';
import { pack, unpack } from './browser/packing.js';

const at = (file, line = 1, column = 1, length = 1) => ({
  file,
  start: { line, column },
  end: { line, column: column + length },
});
const finding = (rule, severity, place, ...related) => ({
  rule,
  severity,
  message: `${rule}.`,
  help: 'Mend it.',
  ...place,
  related,
});
const reportOf = (files, findings) => createReport({ files: files.map((file) => ({ file })), findings });
const viewOf = (...args) => unpack(JSON.parse(/id="data">(.*?)<\/script>/s.exec(formatHtml(...args))[1]));

test('ranks causes by the points that they take from the score, within each rule’s cap', () => {
  const files = ['a.md', 'b.md', 'c.md', 'd.md'];
  const { causes, summary } = viewOf(
    reportOf(files, [
      ...Array.from({ length: 9 }, (_, line) => finding('many', 'warning', at('a.md', line + 1))),
      finding('once', 'error', at('b.md')),
      finding('footer', 'warning', ...files.map((file) => at(file))),
      finding('robots', 'error', at('robots.txt')),
    ]),
  );
  expect(causes.map(({ rule, cost, findings, files }) => [rule, cost, findings, files])).toEqual([
    ['footer', 4, 1, 4],
    ['once', 3.75, 1, 1],
    ['many', 3, 9, 1],
    ['robots', 0, 1, 1],
  ]);
  expect(summary.score).toBe(89);
});

test.each([
  ['a short line', 'One\r\n  Say hello there\r\nThree', at('a.md', 2, 7, 5), ['Say ', 'hello', ' there']],
  [
    'a one-line page',
    `${'a'.repeat(9000)}<b>${'z'.repeat(9000)}`,
    at('a.md', 1, 9001, 3),
    [`…${'a'.repeat(61)}`, '<b>', `${'z'.repeat(61)}…`],
  ],
  ['a long place', 'x'.repeat(500), at('a.md', 1, 1, 400), ['', 'x'.repeat(160), '…']],
  ['a cut emoji', `${'🌊'.repeat(40)}!`, at('a.md', 1, 81), [`…${'🌊'.repeat(30)}`, '!', '']],
  ['an empty file', '', at('a.md', 1, 1, 0), undefined],
])('frames %s', (_, text, place, frame) => {
  const sourceOf = (file) => createSource(file, text, 'markdown');
  expect(
    viewOf(reportOf(['a.md'], [finding('rule', 'info', place)]), { sourceOf }).findings[0].places[0].frame,
  ).toEqual(frame);
});

test.each([
  [
    ['site/docs/a.md', 'site/dock/b.md'],
    ['dock/b.md', 'docs/a.md'],
  ],
  [
    ['/a.md', 'b.md'],
    ['/a.md', 'b.md'],
  ],
  [
    ['https://a.example/', 'https://a.example/b'],
    ['/', '/b'],
  ],
  [
    ['https://a.example/', 'https://a.example.example/'],
    ['https://a.example.example/', 'https://a.example/'],
  ],
  [[], []],
])('names %j from what they share', (files, names) => {
  expect(viewOf(reportOf(files, [])).pages.map(({ file }) => file)).toEqual(names);
});

test('leaves out the value of a fact that is not public', () => {
  const facts = [{ path: 'margin', value: '61.5%', public: false, statements: [] }];
  expect(formatHtml(reportOf([], []), { facts })).not.toContain('61.5%');
});

test('packs each distinct value once', () => {
  const data = { list: [0, -1, '', '0', false, null, [], {}, { a: ['twice'] }, { a: ['twice'] }] };
  expect(unpack(JSON.parse(JSON.stringify(pack(data))))).toEqual(data);
  expect(JSON.stringify(pack(data)).match(/twice/g)).toHaveLength(1);
});

test('the shell escapes text, and allows no script unless it has one', () => {
  const html = htmlPage({ title: '</title><b>', footer: '<i>', main: escapeHtml(`<u a="'&">`) });
  expect(html).not.toMatch(/<[biu][ >]|script-src/);
  expect(html).toContain('<main>&#60;u a=&#34;&#39;&#38;&#34;&#62;</main>');
});

test.each([
  ['export default 1;', 'main.js cannot be put in a page: it has “export default 1;”.'],
  ["const end = '</script>';", 'it has “</script”'],
  ["import { a } from './main.js';", 'main.js → main.js is a cycle of imports.'],
])('refuses to link %s', (code, message) => {
  expect(() => linkModules(project({ 'main.js': code }), 'main.js')).toThrow(message);
});
