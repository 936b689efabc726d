import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, project } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';
import { reply, service, WIRE } from '../../../test-fixtures/wire-formats.js';

async function setUp(values) {
  const server = await service('openai-compatible', reply(WIRE['openai-compatible'].answer(JSON.stringify(values))));
  const config = { facts: './facts.yaml', monitor: { assistants: [{ ...server.config, apiKeyEnv: undefined }] } };
  const cwd = project({
    'answerwright.config.mjs': `export default ${JSON.stringify(config)};`,
    'facts.yaml': RECORD,
    'pricing.md': '---\ndraft: true\n---\n\nThe Team plan costs :fact[pricing.team].\n\nThe trial lasts 14 days.\n',
    'about.md': '# About\n\nWe like tides.\n',
  });
  // Not `spawnSync`: the server is in this process.
  const run = (...args) =>
    new Promise((resolve) => {
      execFile(process.execPath, [BIN, 'monitor', 'run', '--extract', ...args], { cwd }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { server, cwd, run };
}

test('prints each misread fact at its line, and stores nothing', async () => {
  const { run, cwd } = await setUp({ 'pricing.team': '$29 a month', 'trial.length': '30 days' });
  expect(await run('pricing.md', 'about.md')).toEqual({
    status: 1,
    stderr: '',
    stdout: `pricing.md, probe: 1 of 2 facts right
  pricing.md:7  wrong  trial.length: the model read “30 days”; the record has 14 days.
about.md states no fact of the record, and is not sent.
Made 1 call.
`,
  });
  expect(readdirSync(cwd)).not.toContain('.answerwright');
});

test('passes when every fact is right, and calls nothing in a dry run or with nothing to test', async () => {
  const { run, server } = await setUp({ 'pricing.team': '$29 a month', 'trial.length': 'two weeks' });
  expect(await run('pricing.md', '--dry-run')).toMatchObject({ status: 0, stdout: 'The test would make 1 call.\n' });
  expect(await run('about.md')).toMatchObject({ status: 2, stderr: expect.stringContaining('Nothing to test') });
  expect(server.requests).toEqual([]);
  const { status, stdout } = await run('pricing.md', '--format', 'json');
  expect([status, JSON.parse(stdout).passed]).toEqual([0, true]);
});
