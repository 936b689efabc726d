import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { optionsJsonSchema } from '@answerwright/core/internal';
import { parseRecord } from '@answerwright/facts';
import { check } from 'answerwright';
import { describe, expect, test } from 'vitest';
import { auditHtml } from '@answerwright/audit';
import { builtInRules } from '@answerwright/audit/internal/rules';
import { lintScripts } from '../test-fixtures/hosts.js';
import { ruleTester } from '../test-fixtures/lint.js';
import { project } from '../test-fixtures/project.js';
import { auditFiles, page, SITE } from '../test-fixtures/site.js';
import { folder, rulePages } from './generate.js';

test('docs/rules is what `npm run docs` writes', () => {
  const saved = new Map(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]));
  expect(saved).toEqual(rulePages());
});

describe.each(builtInRules.map((rule) => [rule.id, rule]))('%s', (id, rule) => {
  async function findingsOf({ text, format = 'md', status, options, facts, anchors }) {
    const settings = { only: [id], rules: options && { [id]: ['warning', options] } };
    if (facts) settings.facts = join(project({ 'facts.yaml': facts }), 'facts.yaml');
    if (anchors) {
      const baseline = JSON.stringify({
        version: 1,
        score: 100,
        shared: {},
        files: {},
        anchors: { 'page.md': anchors },
      });
      const cwd = project({ 'page.md': text, 'baseline.json': baseline });
      return (await check('page.md', { ...settings, cwd, baseline: 'baseline.json' })).findings;
    }
    if (status) return auditHtml(text, { ...settings, url: `${SITE}/plans`, status }).findings;
    const built = typeof text === 'object' && !Object.keys(text).some((name) => /\.mdx?$/.test(name));
    if (built) return (await auditFiles({ 'index.html': page('<h1>Tidewater</h1>'), ...text }, settings)).findings;
    return ruleTester(id)(text, { file: `page.${format}`, options, config: { facts: settings.facts } });
  }
  const rulesOf = async (example) =>
    rule.scope === 'script'
      ? (await lintScripts(example.text, example.facts && { facts: parseRecord(example.facts) })).map(({ ruleId }) =>
          ruleId.replace('answerwright/', ''),
        )
      : (await findingsOf(example)).map((finding) => finding.rule);

  test('reports its invalid examples and accepts its valid ones', async () => {
    expect(rule.docs.invalid.length * rule.docs.valid.length).toBeGreaterThan(0);
    for (const example of rule.docs.invalid) expect(new Set(await rulesOf(example))).toEqual(new Set([id]));
    for (const example of rule.docs.valid) expect(await rulesOf(example)).toEqual([]);
  });

  test('describes every option and gives a remedy in every message', () => {
    const options = Object.entries(optionsJsonSchema(rule).properties ?? {});
    expect(options.length > 0).toBe(Boolean(rule.options));
    expect(options.filter(([, option]) => !option.description)).toEqual([]);
    expect(Object.values(rule.messages).filter(({ help }) => !help)).toEqual([]);
  });
});
