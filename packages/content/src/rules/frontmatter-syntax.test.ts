import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('frontmatter-syntax');
const mdx = { file: 'page.mdx' };

test.each([
  [
    'a colon in a YAML value',
    '---\ndraft: true\ntitle: Tides: a guide\n---\n',
    [
      {
        start: { line: 3 },
        severity: 'error',
        message: expect.stringMatching(/^The YAML front matter does not parse: .*[^.]\.$/),
      },
    ],
  ],
  ['a repeated key', '---\ntitle: Ebb\ntitle: Flood\n---\n', [{ start: { line: 3, column: 1 } }]],
  ['after a BOM and CRLF', '\uFEFF---\r\ntitle: Ebb\r\ntitle: Flood\r\n---\r\n', [{ start: { line: 3, column: 1 } }]],
  [
    'TOML',
    '+++\ndraft = true\ntitle = Tides\n+++\n',
    [{ start: { line: 3 }, message: expect.stringContaining('TOML') }],
  ],
  [
    'JSON',
    '{\n  "title": "Tides",\n  "draft": tru\n}\n\nTides rise.',
    [{ start: { line: 3 }, message: expect.stringContaining('JSON') }],
  ],
  ['MDX', '---\ntitle: Tides: a guide\n---\n\n<Chart />', [{ start: { line: 2 } }], mdx],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['YAML', '---\ntitle: "Tides: a guide"\ntags: [sea, moon]\nlead: >\n  Two\n  lines\n---\n'],
  ['TOML', '+++\ntitle = "Tides"\ndate = 2026-03-01\n[params]\nwide = true\n+++\n'],
  ['JSON', '{\n  "title": "Tides"\n}\n\nTides rise.'],
  ['empty front matter', '---\n---\n\nTides rise.'],
  ['rules in the body', 'Tides rise.\n\n---\n\na: b: c\n\n---\n'],
  ['a page that opens with a shortcode', '{{< banner >}}\n\nTides rise.'],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
