import { validate } from '@answerwright/validate';
import { expect, test } from 'vitest';
import { answerwright, project } from '../../../test-fixtures/project.js';

const SITE = '{\n  "@context": "https://schema.org",\n  "@type": "WebSite",\n  "name": "Tidewater Café"\n}\n';
const PERSON = '<p itemscope itemtype="https://schema.org/Person"><b itemprop="name">Editor</b></p>';

test('prints each item’s features and each issue, and fails on an error', () => {
  expect(answerwright(project({ 'site.jsonld': SITE }), ['validate', 'site.jsonld'])).toMatchObject({
    status: 1,
    stderr: '',
    stdout: `site.jsonld  score 80
  WebSite  Site name: not eligible

  site.jsonld:3:12  error  WebSite.url
    WebSite lacks url, which Google’s Site name feature requires.
    Add "url": "https://tidewater.example/page"
    https://developers.google.com/search/docs/appearance/site-names
`,
  });
});

test.each([
  [PERSON, '  Person  no Google feature applies'],
  ['<p>Tides</p>', '  No structured data.'],
])('reads %s from standard input', (input, line) => {
  expect(answerwright(project(), ['validate', '-'], input)).toMatchObject({
    status: 0,
    stdout: `<stdin>  score 100\n${line}\n`,
  });
});

test.each([
  ['UTF-8', SITE],
  ['a BOM and CRLF', `\uFEFF${SITE.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${SITE}`, 'utf16le')],
])('--format json prints what validate() gives, for a file in %s', (_, content) => {
  const { stdout } = answerwright(project({ 'site.json': content }), ['validate', 'site.json', '--format', 'json']);
  expect(JSON.parse(stdout)).toEqual({ file: 'site.json', ...validate(SITE) });
});

test('a folder gives a list, without its plain JSON files', () => {
  const cwd = project({ 'out/a.html': PERSON, 'out/b.jsonld': SITE, 'out/manifest.json': '{}' });
  const { status, stdout } = answerwright(cwd, ['validate', 'out', '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'out/a.html', score: 100 },
    { file: 'out/b.jsonld', score: 80 },
  ]);
  expect(status).toBe(1);
});

test.each([
  ['cut off', '{"name": "{{ Tides"'],
  ['a template', '{"name": {{ title }}}'],
])('a JSON file that is %s does not pass', (_, content) => {
  expect(answerwright(project({ 'a.json': content }), ['validate', 'a.json'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('does not parse'),
  });
});

test('a missing file exits with 2', () => {
  expect(answerwright(project(), ['validate', 'gone.json'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('gone.json'),
  });
});
