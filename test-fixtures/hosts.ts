import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-answerwright';
import { ESLint as ESLint9 } from 'eslint9';
import rehypeAnswerwright from 'rehype-answerwright';
import rehypeParse from 'rehype-parse';
import remarkAnswerwright from 'remark-answerwright';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { project } from './project.js';

// Each host gives its findings as lines in one form, so that they can be compared.
const line = (rule, start, end, text) => `${start.line}:${start.column}-${end.line}:${end.column} ${rule} ${text}`;

const cli = (parser) => async (cwd, file, config) =>
  (await check([file], { cwd, config, parser })).findings.map((found) =>
    line(found.rule, found.start, found.end, `${found.message} ${found.help}`),
  );

const viaUnified = (plugins) => async (cwd, path, config) => {
  const processor = unified().use(plugins(config, /\.mdx$/i.test(path) ? [remarkMdx] : []));
  const file = new VFile({ cwd, path, value: readFileSync(join(cwd, path)) });
  await processor.run(processor.parse(file), file);
  return file.messages.map(({ ruleId, place, reason, note }) =>
    line(ruleId, place.start, place.end, `${reason} ${note}`),
  );
};

const eslint = (Engine) => async (cwd, file, config) => {
  const [{ messages }] = await new Engine({
    cwd,
    overrideConfigFile: true,
    overrideConfig: plugin.fromConfig(config),
  }).lintFiles([file]);
  return messages.map((found) =>
    line(
      found.ruleId?.replace('answerwright/', ''),
      found,
      { line: found.endLine, column: found.endColumn },
      found.message,
    ),
  );
};

const MDX_NODES = ['mdxjsEsm', 'mdxFlowExpression', 'mdxTextExpression', 'mdxJsxFlowElement', 'mdxJsxTextElement'];
const everyFormat = {
  cli: cli('fast'),
  'cli, reference parser': cli('reference'),
  'ESLint 10': eslint(ESLint),
  'ESLint 9': eslint(ESLint9),
};

export const markdownHosts = {
  ...everyFormat,
  'bare remark': viaUnified((config, mdx) => [remarkParse, ...mdx, [remarkAnswerwright, config]]),
  remark: viaUnified((config, mdx) => [
    remarkParse,
    remarkGfm,
    [remarkFrontmatter, ['yaml', 'toml']],
    ...mdx,
    [remarkAnswerwright, config],
  ]),
  'remark with directives': viaUnified((config, mdx) => [
    remarkParse,
    remarkGfm,
    remarkDirective,
    ...mdx,
    [remarkAnswerwright, config],
  ]),
  'rehype after remark': viaUnified((config, mdx) => [
    remarkParse,
    remarkGfm,
    ...mdx,
    [remarkRehype, { allowDangerousHtml: true, passThrough: MDX_NODES }],
    [rehypeAnswerwright, config],
  ]),
};

export const htmlHosts = {
  ...everyFormat,
  rehype: viaUnified((config) => [rehypeParse, [rehypeAnswerwright, config]]),
};

/** Lints a project's scripts with nothing but our config. Each message gets the `text` that it covers. */
export async function lintScripts(files, config = {}) {
  const cwd = project(files);
  const results = await new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: plugin.fromConfig(config),
  }).lintFiles(['.']);
  return results.flatMap(({ messages, source }) =>
    messages.map((message) => ({
      ...message,
      text: source.split('\n')[message.line - 1].slice(message.column - 1, message.endColumn - 1),
      suggested: message.suggestions?.map(
        ({ fix }) => source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]),
      ),
    })),
  );
}
