import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadRecord } from '@answerwright/facts';
import { formatPretty, formatReport } from '@answerwright/report';
import { check } from 'answerwright';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { answerwright, project } from '../project.js';

const cwd = fileURLToPath(new URL('.', import.meta.url));
const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
const options = { cwd, config: 'config-v1.json', now: '2026-12-01' };
const report = JSON.parse(read('report-v1.json'));
const rules = [...new Set<string>(report.findings.map(({ rule }) => rule)), 'anchor-removed'];

test('a version-1 record opens whole', () => {
  const { brand, competitors, entities, relations, facts } = loadRecord(join(cwd, 'record-v1.yaml'));
  const opened = {
    brand,
    competitors,
    relations,
    entities: Object.fromEntries(entities),
    facts: Object.fromEntries(facts),
  };
  expect({ version: 1, ...opened }).toMatchObject(parse(read('record-v1.yaml')));
});

test('a version-1 config applies', async () => {
  const { findings } = await check('pages-v1', options);
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'fact-stale', file: 'pages-v1/pricing.md' }));
  expect(findings).toContainEqual(
    expect.objectContaining({ data: expect.objectContaining({ target: 'https://tidewater.example/gone' }) }),
  );
  expect(findings.filter(({ rule }) => rule === 'title-length')).toEqual([]);
});

test('a version-1 baseline still knows its findings and anchors', async () => {
  const folder = project();
  cpSync(cwd, folder, { recursive: true });
  const run = () => check('pages-v1', { ...options, cwd: folder, baseline: 'baseline-v1.json', only: rules });
  expect(await run()).toMatchObject({ findings: [], baseline: { known: report.findings.length, fixed: 0 } });
  writeFileSync(join(folder, 'pages-v1/pricing.md'), '# Pricing\n\nAsk us.\n');
  expect((await run()).findings).toMatchObject([{ rule: 'anchor-removed', data: { id: 'how-much-is-it' } }]);
});

test('a version-1 JSON report can be formatted and turned into tickets', async () => {
  for (const { message } of report.findings) expect(formatPretty(report)).toContain(message);
  expect(JSON.parse(await formatReport(report, 'sarif')).runs[0].results).toHaveLength(report.findings.length);
  const { status, stdout } = answerwright(cwd, ['tickets', 'report-v1.json']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('pricing.team')]);
});

test('today’s JSON report has every field of version 1', async () => {
  const keysOf = (value, path = ''): string[] =>
    value && typeof value === 'object' && !path.endsWith('.agents')
      ? Object.entries(value).flatMap(([key, item]) => keysOf(item, Array.isArray(value) ? path : `${path}.${key}`))
      : [path];
  const today = new Set(keysOf(await check('pages-v1', options)));
  expect(keysOf(report).filter((key) => !today.has(key))).toEqual([]);
});
