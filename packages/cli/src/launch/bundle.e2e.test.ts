import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BIN, project, ROOT } from '../../../../test-fixtures/project.js';

const urlOf = (path) => JSON.stringify(pathToFileURL(join(ROOT, 'packages', path)).href);

const FILES = {
  'modules.mjs': `import { main } from ${urlOf('cli/dist/main.js')}; await main(process.argv);`,
  'site/a.md':
    '---\ntitle: &t Preise\nalias: *t\n---\n\n## Wie viel kostet es?\n\nGute Frage! Es kostet für alle 29 €.\n',
  'site/b.mdx':
    '+++\ntitle = "Plans"\n+++\n\n## What’s the price?\n\nGreat question! The Team plan costs $24 per month.\n',
  'site/broken.mdx': '# Plans\n\n<Tabs {1 +}>\n',
  'site/index.html': '<title>Plans</title><h1>Plans</h1><p><b>Team <i>plan</b> prices</i> <a href="gone.html">here</a>',
  'site/sitemap.xml': '<urlset><url><loc>/relative</loc></url>',
  'facts.yaml': `version: 1
brand: { name: Tidewater }
entities: { team: { type: Plan, name: Team } }
facts:
  pricing.team: { about: team, value: { amount: 29, currency: USD, per: month }, reviewed: 2001-01-01 }
`,
  'code.mjs': `import { defineConfig, defineRule } from 'answerwright';
import { loadRecord } from ${urlOf('facts/dist/index.js')};
const bold = defineRule({
  id: 'no-bold',
  scope: 'page',
  description: 'Disallow bold text',
  messages: { bold: { message: 'Bold.', help: 'Remove it.' } },
  check: ({ page, report }) => page.selectAll('p > b').forEach((element) => report('bold', element)),
});
export default defineConfig({ facts: loadRecord('facts.yaml'), customRules: [bold] });`,
  'schema.json': JSON.stringify({
    rules: { 'frontmatter-schema': ['error', { schema: { type: 'object', required: ['author'] } }] },
  }),
};

test.each([
  ['--preset strict --facts facts.yaml', 'answer-first'],
  ['--parser reference', 'parse-error'],
  ['--workers 2', 'answer-first'],
  ['--cache --format sarif', 'answer-first'],
  ['--format html', 'Answerwright report'],
  ['--config code.mjs --preset strict', 'no-bold'],
  ['--config schema.json', 'author'],
])('the bundle prints what the modules print with %s', (flags, expected) => {
  const cwd = project(FILES);
  const [bundled, modules] = [BIN, 'modules.mjs'].map((entry) => {
    const args = [entry, 'check', 'site', '--now', '2026-06-01', ...flags.split(' ')];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    return { status, stdout, stderr };
  });
  expect(bundled.stdout).toContain(expected);
  expect(bundled).toEqual(modules);
});
