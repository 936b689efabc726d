import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerwright, project, ROOT } from '../../../test-fixtures/project.js';

const ESLINT_CONFIG = `import plugin from 'eslint-plugin-answerwright';
import config from './answerwright.config.mjs';
export default plugin.fromConfig(config);`;

const OLD = '    value: { amount: 29, currency: USD, per: month }\n';
const NEW = `    value: { amount: 35, currency: USD, per: month }
    history:
      - { value: { amount: 29, currency: USD, per: month }, until: 2026-01-01 }
`;

test('one change of price lights up every place that has the old one, until each is mended', () => {
  const cwd = project({ 'eslint.config.mjs': ESLINT_CONFIG });
  cpSync(join(ROOT, 'examples/site'), cwd, { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  const edit = (file, from, to) => writeFileSync(join(cwd, file), read(file).replaceAll(from, to));

  // The place of each error, and the exit code.
  function cli() {
    const { status, stdout } = answerwright(cwd, ['check', '--format', 'json']);
    const errors = JSON.parse(stdout).findings.filter(({ severity }) => severity === 'error');
    const places = errors.flatMap((error) =>
      [error, ...(error.related ?? [])].map(({ file, start }) => `${file}:${start.line} ${error.rule}`),
    );
    return { status, places: places.sort() };
  }
  function eslint() {
    const args = ['node_modules/eslint/bin/eslint.js', '--quiet', '--format', 'json'];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    const places = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, ruleId }) =>
          `${filePath.slice(cwd.length + 1).replaceAll('\\', '/')}:${line} ${ruleId.replace('answerwright/', '')}`,
      ),
    );
    return { status, places: places.sort() };
  }
  const at = (file, text, rule = 'fact-stale') => `${file}:${read(file).split(text)[0].split('\n').length} ${rule}`;
  const clean = { status: 0, places: [] };
  expect([cli(), eslint()]).toEqual([clean, clean]);

  edit('facts.yaml', OLD, NEW);
  const pages = Object.values({
    prose: at('pricing.md', 'The Team plan is $29'),
    table: at('pricing.md', '| Team | $29'),
    metaTag: at('team.html', '<meta name="description"'),
    jsonLd: at('team.html', '"price": "29"'),
    htmlProse: at('team.html', '<p>The Team plan costs $29'),
  }).sort();
  const jsx = at('app/team-card.jsx', '$29', 'fact-literal');
  expect(cli()).toEqual({ status: 1, places: pages });
  expect(eslint()).toEqual({ status: 1, places: [jsx, ...pages] });

  edit('pricing.md', '$29 a month', ':fact[pricing.team]');
  edit('team.html', '29', '35');
  edit('app/team-card.jsx', '$29', '$35');
  expect([cli(), eslint()]).toEqual([clean, clean]);
});
