import markdown from '@eslint/markdown';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-answerwright';
import * as mdx from 'eslint-plugin-mdx';
import { ESLint as ESLint9 } from 'eslint9';
import { describe, expect, test } from 'vitest';

const BURIED = '## Is it free?\n\nGreat question! Yes.\n';

describe.each([
  [10, ESLint],
  [9, ESLint9],
])('ESLint %i', (_, Engine) => {
  async function lint(text, { filePath = 'a.md', config = plugin.configs.recommended, fix = false } = {}) {
    const [result] = await new Engine({ overrideConfigFile: true, overrideConfig: config, fix }).lintText(text, {
      filePath,
    });
    return { ...result, brief: result.messages.map(({ line, ruleId }) => `${line} ${ruleId}`) };
  }

  test('gives a range and a suggestion', async () => {
    expect((await lint(BURIED)).messages).toMatchObject([
      {
        severity: 1,
        line: 3,
        column: 1,
        endLine: 3,
        endColumn: 16,
        suggestions: [{ desc: 'Remove this sentence.', fix: { range: [16, 32], text: '' } }],
      },
    ]);
  });

  test('applies fixes, with the strict options', async () => {
    const { output, brief } = await lint('\uFEFFIn order to pay, log in. Go. Pay. Leave.\r\n', {
      config: plugin.configs.strict,
      fix: true,
    });
    expect(output).toBe('\uFEFFTo pay, log in. Go. Pay. Leave.\r\n');
    expect(brief).toContain('1 answerwright/paragraph-length');
  });

  test('takes options from its own rules, and refuses unknown ones', async () => {
    const config = (options) => [
      ...plugin.configs.recommended,
      { files: ['**/*.md'], rules: { 'answerwright/paragraph-length': ['error', options] } },
    ];
    expect((await lint('One two three.', { config: config({ maxWords: 2 }) })).errorCount).toBe(1);
    await expect(lint('Text.', { config: config({ maxWord: 2 }) })).rejects.toThrow('maxWord');
  });

  test.each([
    ['a.md', '## Why?\n\n<!-- eslint-disable-next-line answerwright/answer-first -->\nGlad you asked.\n'],
    ['a.mdx', '{/* eslint-disable answerwright/answer-first */}\n\n## Why?\n\nGlad you asked.\n'],
    ['a.html', '<!-- eslint answerwright/answer-first: off --><h2 id=a>Why?</h2><p>Glad you asked.'],
  ])('honours ESLint comments in %s', async (filePath, text) => {
    expect((await lint(text, { filePath })).brief).toEqual([]);
    expect((await lint(text.replace('eslint', 'other'), { filePath })).brief).toHaveLength(1);
  });

  test('reports broken MDX at the tag', async () => {
    expect((await lint('Text.\n\n<Tabs>\n', { filePath: 'a.mdx' })).messages).toMatchObject([
      { fatal: true, line: 3, column: 1 },
    ]);
  });

  test.each(['markdown/gfm', 'markdown/commonmark'])('works under %s with front matter off', async (language) => {
    const config = [...plugin.configs.recommended, { files: ['**/*.md'], plugins: { markdown }, language }];
    expect((await lint(`---\ntitle: Plans\n---\n\n${BURIED}`, { config })).brief).toEqual([
      '7 answerwright/answer-first',
    ]);
  });

  test('works when listed after eslint-plugin-mdx', async () => {
    const config = [mdx.flat, ...plugin.configs.recommended];
    expect((await lint(BURIED, { filePath: 'a.mdx', config })).brief).toEqual(['3 answerwright/answer-first']);
  });

  test('withProse lints both the prose and its code blocks', async () => {
    const config = [
      ...plugin.configs.recommended,
      { files: ['**/*.md'], processor: plugin.withProse(markdown.processors.markdown) },
      { files: ['**/*.js'], rules: { 'no-var': 'error' } },
    ];
    expect((await lint(`${BURIED}\n\`\`\`js\nvar a;\n\`\`\`\n`, { config })).brief).toEqual([
      '3 answerwright/answer-first',
      '6 no-var',
    ]);
  });
});
