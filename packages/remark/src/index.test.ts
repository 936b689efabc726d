import { compile } from '@mdx-js/mdx';
import rehypeAnswerwright from 'rehype-answerwright';
import remarkAnswerwright from 'remark-answerwright';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';

const BURIED = '## Is it free?\n\nGreat question! Yes.\n';
const processor = (config) => unified().use(remarkParse).use(remarkAnswerwright, config).use(remarkStringify);

test('runs synchronously, leaves the text alone and maps severities', () => {
  const fatal = (level) => processor({ rules: { 'answer-first': level } }).processSync(BURIED).messages[0].fatal;
  expect(['error', 'warning', 'info'].map(fatal)).toEqual([true, false, undefined]);
  expect(String(processor().processSync(BURIED))).toBe(BURIED);
});

test('skips ignored files and refuses a bad config', () => {
  expect(processor({ ignore: ['drafts'] }).processSync({ path: 'drafts/a.md', value: BURIED }).messages).toEqual([]);
  expect(() => processor({ rules: { filer: 'off' } }).freeze()).toThrow('Did you mean “filler”?');
});

test.each([{ remarkPlugins: [remarkAnswerwright] }, { rehypePlugins: [rehypeAnswerwright] }])(
  'runs in the MDX compiler',
  async (options) => {
    const { messages } = await compile(
      `import X from './x.js';\n\n<X>\n\n${BURIED}\n</X>\n\n## Why?\n\n<X />\n`,
      options,
    );
    expect(messages).toMatchObject([{ ruleId: 'answer-first', source: 'answerwright', line: 7, column: 1 }]);
  },
);
