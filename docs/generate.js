// Writes docs/rules from the rules' own metadata. A test fails when the pages are out of date.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { presetSeverity } from '@answerwright/core/internal';
import { builtInRules } from '@answerwright/audit/internal/rules';
import { rulePage } from '../packages/cli/dist/rule-page.js';

export const folder = new URL('rules/', import.meta.url);

export function rulePages() {
  const rules = builtInRules.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const row = (rule) =>
    `| [${rule.id}](${rule.id}.md) | ${presetSeverity(rule, 'recommended')} | ${presetSeverity(rule, 'strict')} | ${rule.description} |`;
  const index = [
    '# Rules',
    '',
    'These pages are generated from the rules by `npm run docs`, and their examples run as tests.',
    '',
    '| Rule | Recommended | Strict | What it does |',
    '| --- | --- | --- | --- |',
    ...rules.map(row),
    '',
    'The engine itself reports three errors, which cannot be turned off: `parse-error` for a file that cannot be read, `limit-exceeded` for one past a [limit](../configuration.md#limits), and `rule-crash` for a rule that throws.',
    '',
  ];
  return new Map([['README.md', index.join('\n')], ...rules.map((rule) => [`${rule.id}.md`, rulePage(rule)])]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of rulePages()) writeFileSync(new URL(name, folder), text);
}
