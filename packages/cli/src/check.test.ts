import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { check, defineRule, UsageError } from 'answerwright';
import { describe, expect, test } from 'vitest';
import { project } from '../../../test-fixtures/project.js';

const BURIED = '## Is it free?\n\nGreat question! Yes.\n';
const filesOf = async (cwd, inputs) => (await check(inputs, { cwd })).pages.map(({ file }) => file);
const brief = ({ findings }) =>
  findings.map(({ file, start, rule, severity }) => `${file}:${start.line}:${start.column} ${rule} ${severity}`);

describe('finding files', () => {
  const files = {
    '.gitignore': 'dist/\n*.draft.md\nout/*\n',
    'a.md': '',
    'B.MARKDOWN': '',
    'x.draft.md': '',
    'notes.txt': '',
    'docs/.gitignore': 'old\n!keep.draft.md\n',
    'docs/[slug].mdx': '',
    'docs/keep.draft.md': '',
    'docs/y.draft.md': '',
    'docs/old/c.md': '',
    'dist/index.html': '',
    'out/index.html': '',
    'node_modules/p/README.md': '',
  };
  test.each([
    [['.'], ['B.MARKDOWN', 'a.md', 'docs/[slug].mdx', 'docs/keep.draft.md']],
    [
      ['dist', 'out'],
      ['dist/index.html', 'out/index.html'],
    ],
    [
      ['docs/old', 'x.draft.md'],
      ['docs/old/c.md', 'x.draft.md'],
    ],
    [
      ['**/*.md', './a.md'],
      ['a.md', 'docs/keep.draft.md'],
    ],
    [['docs/[slug].mdx'], ['docs/[slug].mdx']],
    [
      ['.', '!docs'],
      ['B.MARKDOWN', 'a.md'],
    ],
  ])('%j', async (inputs, expected) => {
    expect(await filesOf(project(files), inputs)).toEqual(expected);
  });

  test('a symlink loop is read once', async () => {
    const cwd = project({ 'docs/a.md': '' });
    symlinkSync(cwd, join(cwd, 'docs/loop'));
    expect(await filesOf(cwd, ['.'])).toEqual(['docs/a.md']);
  });
});

describe('config', () => {
  test('the nearest file applies, in any format', async () => {
    const cwd = project({
      'answerwright.config.yaml': 'rules:\n  answer-first: error\nignore: [drafts]\n',
      'a.md': BURIED,
      'drafts/a.md': BURIED,
      'shop/answerwright.config.ts':
        "import { defineConfig } from 'answerwright';\nconst level: 'info' = 'info';\nexport default defineConfig({ overrides: [{ files: ['a.md'], rules: { 'answer-first': level } }] });",
      'shop/a.md': BURIED,
      'shop/b.md': BURIED,
      'wiki/answerwright.config.json': '\uFEFF{ "preset": "none" }',
      'wiki/a.md': BURIED,
    });
    expect(brief(await check(['.'], { cwd }))).toEqual([
      'a.md:3:1 answer-first error',
      'shop/a.md:3:1 answer-first info',
      'shop/b.md:3:1 answer-first warning',
    ]);
  });

  test.each([
    [{ preest: 'strict' }, 'preest: unknown key. Did you mean “preset”?'],
    [{ rules: { 'answer-frist': 'off' } }, 'rules: unknown rule “answer-frist”. Did you mean “answer-first”?'],
    [{ rules: { 'answer-first': 'eror' } }, /^rules.answer-first: expected error.*Did you mean “error”\?$/],
    [
      { rules: { 'paragraph-length': ['warn', { maxWord: 5 }] } },
      'rules.paragraph-length.maxWord: unknown key. Did you mean “maxWords”?',
    ],
    [{ overrides: [{ files: ['a'], rule: {} }] }, 'overrides[0].rule: unknown key. Did you mean “rules”?'],
    [{ customRules: [{ id: 'mine' }] }, 'The rule “mine” needs a scope: document, page or site.'],
  ])('%j is refused', async (config, message) => {
    const result = check(['.'], { cwd: project({ 'a.md': '' }), config });
    await expect(result).rejects.toThrow(message);
    await expect(result).rejects.toBeInstanceOf(UsageError);
  });

  test('`only` runs a rule that the preset leaves off, and nothing else', async () => {
    const cwd = project({ 'a.md': `${BURIED}\n## Overview\n\nText.\n` });
    expect(brief(await check('a.md', { cwd, only: ['vague-heading'] }))).toEqual(['a.md:5:1 vague-heading warning']);
  });

  test('a mistake in front matter settings is a finding at its key', async () => {
    const cwd = project({ 'a.md': '---\nanswerwright:\n  rules:\n    singel-h1: off\n---\n' });
    const report = await check('a.md', { cwd });
    expect(brief(report)).toEqual(['a.md:4:5 parse-error error']);
    expect(report.findings[0].message).toContain('Did you mean “single-h1”?');
  });
});

test('disable and enable comments hold for their stretch, and not inside code', async () => {
  const claim = '\n\nStudies show it.\n\n';
  const text = `\`<!-- answerwright-disable -->\`${claim}<!-- answerwright-disable vague-attribution -- quoted -->${claim}<!-- answerwright-enable -->${claim}`;
  expect(brief(await check('.', { cwd: project({ 'a.md': text }) }))).toEqual([
    'a.md:3:1 vague-attribution warning',
    'a.md:11:1 vague-attribution warning',
  ]);
});

describe.each(['fast', 'reference'])('broken files with the %s parser', (parser) => {
  test('each gets one finding at its place, and the others are still checked', async () => {
    const cwd = project({
      'binary.md': Buffer.alloc(64),
      'deep.html': `\n${'<div>'.repeat(3000)}`,
      'deep.md': `Text.\n\n${'>'.repeat(50_000)} deep`,
      'expression.mdx': 'Text.\n\nA {1 +} b\n',
      'good.md': BURIED,
      'laughs.md': `---\na: &a [1,1,1,1,1,1,1,1,1]\n${[...'bcdefgh'].map((key, index) => `${key}: &${key} [${`*${'abcdefg'[index]},`.repeat(9)}]\n`).join('')}---\n`,
      'tag.mdx': '# Title\n\nText.\n\n<Tabs>\n\nMore.\n',
      'yaml.md': `---\ntitle: a\n  b: c\n---\n\n${BURIED}`,
    });
    expect(brief(await check('.', { cwd, parser }))).toEqual([
      'binary.md:1:1 parse-error error',
      'deep.html:2:2501 limit-exceeded error',
      'deep.md:3:1 limit-exceeded error',
      'expression.mdx:3:7 parse-error error',
      'good.md:3:1 answer-first warning',
      'laughs.md:2:1 limit-exceeded error',
      'tag.mdx:5:1 parse-error error',
      'yaml.md:2:8 frontmatter-syntax error',
      'yaml.md:8:1 answer-first warning',
    ]);
  });
});

test('a rule that throws or is async becomes one rule-crash, and the others still run', async () => {
  const base = { scope: 'document', description: '', messages: {} };
  const customRules = [
    defineRule({ ...base, id: 'throws', check: () => JSON.parse('') }),
    defineRule({ ...base, id: 'waits', check: async () => {} }),
  ];
  const { findings } = await check('.', { cwd: project({ 'a.md': BURIED }), config: { customRules } });
  expect(findings.map(({ rule, data }) => [rule, data.rule])).toEqual([
    ['rule-crash', 'throws'],
    ['rule-crash', 'waits'],
    ['answer-first', undefined],
  ]);
});

describe('fix', () => {
  const text = 'Café:\r\n\r\nIn order to pay, log in.\r\n';
  const fixed = 'Café:\r\n\r\nTo pay, log in.\r\n';
  test.each([
    ['UTF-8 with a BOM', (content) => Buffer.from(`\uFEFF${content}`)],
    ['UTF-16BE', (content) => Buffer.from(`\uFEFF${content}`, 'utf16le').swap16()],
    ['Windows-1252', (content) => Buffer.from(`${content}\x80`, 'latin1')],
  ])('keeps %s, CRLF, the mode and a link', async (_, encode) => {
    const cwd = project({ 'real/a.md': encode(text) });
    chmodSync(join(cwd, 'real/a.md'), 0o640);
    symlinkSync('real/a.md', join(cwd, 'a.md'));
    expect((await check('a.md', { cwd, only: ['filler'], fix: true })).findings).toEqual([]);
    expect(readFileSync(join(cwd, 'real/a.md'))).toEqual(encode(fixed));
    expect(statSync(join(cwd, 'real/a.md')).mode & 0o777).toBe(0o640);
    expect(lstatSync(join(cwd, 'a.md')).isSymbolicLink()).toBe(true);
    expect(readdirSync(join(cwd, 'real'))).toEqual(['a.md']);
  });

  test('keeps a charset that the page declares', async () => {
    const page = (words) =>
      Buffer.concat([
        Buffer.from(`<html lang=en><meta charset=shift_jis><p>${words} pay `),
        Buffer.from([0x93, 0xfa, 0x96, 0x7b]),
      ]);
    const cwd = project({ 'a.html': page('In order to') });
    await check('.', { cwd, only: ['filler'], fix: true });
    expect(readFileSync(join(cwd, 'a.html'))).toEqual(page('To'));
  });

  test('leaves a file alone when saving it would lose a byte', async () => {
    const bytes = Buffer.concat([Buffer.from('In order to pay the café, the café or the café '), Buffer.from([0xff])]);
    const cwd = project({ 'a.md': bytes });
    const notices = [];
    await check('.', { cwd, only: ['filler'], fix: true, onNotice: (notice) => notices.push(notice) });
    expect(readFileSync(join(cwd, 'a.md'))).toEqual(bytes);
    expect(notices).toEqual([expect.stringContaining('a.md is not fixed')]);
  });
});
