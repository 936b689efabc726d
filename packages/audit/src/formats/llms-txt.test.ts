import { expect, test } from 'vitest';
import { parseLlmsTxt } from '../../dist/formats/llms-txt.js';

test('finds links in their usual forms, and none in code', () => {
  const lines = [
    '\uFEFF<!-- generated -->',
    '# `tidewater`',
    '> See [the guide](/guide.md "Guide") or `[this](/code)`.',
    '```md',
    '- [Sample](/sample)',
    '```',
    '### Any heading',
    '* [Tides [new]](/tide_(sea).md): notes',
    '- [Spaced](</a b.md>)',
    '- [Unescaped](/c d.md)',
    '- Status: https://tidewater.example/status.',
  ];
  const { links, problems } = parseLlmsTxt(lines.join('\r\n'));
  const urls = ['/guide.md', '/tide_(sea).md', '/a b.md', 'https://tidewater.example/status'];
  expect(problems).toEqual([]);
  expect(links.map(({ url }) => url)).toEqual(urls);
  expect(links.map(({ start, end }) => lines[start.line - 1].slice(start.column - 1, end.column - 1))).toEqual(urls);
});

test.each([
  ['\n', 'empty', 1],
  ['<!doctype html><title>Home</title>', 'html', 1],
  ['\n## Docs\n```sh\n# comment\n```', 'noTitle', 2],
  ['# Tidewater\n- [Docs]()', 'emptyLink', 2],
  ['# Tidewater\n- [Docs](/docs: the manual', 'unclosedLink', 2],
])('%j has the problem %s', (text, code, line) => {
  expect(parseLlmsTxt(text)).toMatchObject({ links: [], problems: [{ code, start: { line } }] });
});

test('accepts an underlined title', () => {
  expect(parseLlmsTxt('Tidewater\n=========\n').problems).toEqual([]);
});

test('reads on past a line of embedded data', () => {
  const { links } = parseLlmsTxt(`# Tidewater\n![Map](data:,${'a'.repeat(20_000_000)})\n- [Docs](/docs)`);
  expect(links.map(({ url }) => url)).toEqual(['/docs']);
});
