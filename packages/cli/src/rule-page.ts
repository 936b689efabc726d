import type { Rule } from '@answerwright/core';
import { type Example, optionsJsonSchema, presetSeverity } from '@answerwright/core/internal';

const RUNS_ON = {
  document: 'Markdown, MDX and HTML',
  page: 'HTML',
  site: 'all files of a run together',
  script: 'JavaScript and TypeScript, in ESLint only',
};
const FENCE_LANGUAGES = { markdown: 'md', mdx: 'mdx', html: 'html' };

/** A rule's manual page, in Markdown. `answerwright rules <id>` prints it, and docs/rules holds a copy. */
export function rulePage(rule: Rule): string {
  const { id, description, scope, docs } = rule;
  const presets = `Recommended: ${presetSeverity(rule, 'recommended')}. Strict: ${presetSeverity(rule, 'strict')}. Runs on ${RUNS_ON[scope]}.`;
  const parts = [`# ${id}`, `${description}.`, presets];
  if (docs)
    parts.push(docs.why, '## Reported', ...docs.invalid.map(example), '## Accepted', ...docs.valid.map(example));
  parts.push(...optionsTable(rule));
  if (docs)
    parts.push(
      '## Basis',
      `${capitalised(docs.basis.kind)}. ${docs.basis.detail}`,
      '## When not to use it',
      docs.whenNot,
    );
  return `${parts.join('\n\n')}\n`;
}

function example({ text, format = 'markdown', status, facts, anchors, options }: Example): string {
  const fenced = (content: string, language: string): string => `\`\`\`\`${language}\n${content}\n\`\`\`\``;
  const blocks =
    typeof text === 'string'
      ? [fenced(text, FENCE_LANGUAGES[format])]
      : Object.entries(text).map(
          ([file, content]) => `\`${file}\`:\n\n${fenced(content, /\.(\w+)$/.exec(file)?.[1] ?? '')}`,
        );
  return [
    ...(facts ? ['With the record:', fenced(facts, 'yaml')] : []),
    ...(anchors ? [`When the baseline has ${anchors.map((id) => `\`#${id}\``).join(' and ')}:`] : []),
    ...(status ? [`Served with status ${status}:`] : []),
    ...(options ? [`With \`${JSON.stringify(options)}\`:`] : []),
    ...blocks,
  ].join('\n\n');
}

function optionsTable(rule: Rule): string[] {
  const strict: Record<string, unknown> = rule.strictOptions ?? {};
  const code = (value: unknown): string => (value === undefined ? 'none' : `\`${JSON.stringify(value)}\``);
  const rows = Object.entries(optionsJsonSchema(rule).properties ?? {}).map(
    ([name, option]) =>
      `| \`${name}\` | ${code(option.default)}${name in strict ? `; ${code(strict[name])} in strict` : ''} | ${option.description ?? ''} |`,
  );
  return rows.length > 0
    ? ['## Options', ['| Option | Default | Meaning |', '| --- | --- | --- |', ...rows].join('\n')]
    : [];
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
