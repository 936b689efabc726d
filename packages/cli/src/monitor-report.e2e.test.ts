import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { fakeGitHub } from '../../../test-fixtures/github.js';
import { answerwright, BIN, project } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';

const OLD = 'The Team plan costs $24 per month.';
const ANSWERS = [
  ['2026-04-01', OLD],
  ['2026-04-02', 'The trial lasts 30 days, says @someone.'],
  ['2026-04-08', 'The Team plan costs $29 per month.'],
].map(([day, text]) => ({
  ...{ assistant: 'made-up', model: 'm', cluster: 'pricing', prompt: 'What does Tidewater cost?', text },
  ...{ at: `${day}T12:00:00Z`, cited: ['https://tidewater.example/blog/launch/', 'https://tidewater.example/faq'] },
}));

function monitored(files = {}) {
  const cwd = project({
    'answerwright.config.json': JSON.stringify({ facts: 'facts.yaml', monitor: { policy: { maxMismatchRate: 0.1 } } }),
    'facts.yaml': RECORD,
    'answers.jsonl': ANSWERS.map((answer) => JSON.stringify(answer)).join('\n'),
    ...files,
  });
  expect(answerwright(cwd, ['monitor', 'run', '--import', 'answers.jsonl']).status).toBe(0);
  return { cwd, report: (...args) => answerwright(cwd, ['monitor', 'report', ...args]) };
}

test('reports in each format, and the policy sets the exit code', () => {
  const { report } = monitored({ 'content/blog/launch.md': `# Launch\n\n${OLD}\n` });
  const early = report('content', '--now', '2026-04-01');
  expect(early.stdout).toContain(`Likely source, cited by 1: content/blog/launch.md:3 “${OLD}”`);
  expect(early.status).toBe(0);

  const { stdout, stderr, status } = report('--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject({ answers: 3, claims: { valid: 1, stale: 1, mismatch: 1, unknown: 0 } });
  expect([status, stderr]).toEqual([1, 'The mismatch rate of 33.33% misses monitor.policy.maxMismatchRate (10%).\n']);
  const window = report('--format', 'json', '--since', '2026-04-02', '--until', '2026-04-08');
  expect(JSON.parse(window.stdout).answers).toBe(1);
  expect(report('--format', 'html').stdout).toMatch(/^<!doctype html>[^]*pricing\.team/i);
});

test('maps pages to their URLs', () => {
  const { report } = monitored({
    'site/blog/2026-launch.md': `---\nslug: launch\n---\n\n${OLD}\n`,
    'site/faq/index.md': OLD,
    'site/x.md': `---\npermalink: /über/\n---\n\n${OLD}\n`,
    'dist/old.html': `<!doctype html><title>Plans</title><main><p>${OLD}</p></main>`,
  });
  const [incident] = JSON.parse(report('site', 'dist', '--format', 'json', '--now', '2026-04-01').stdout).incidents;
  expect(incident.sources.map(({ url, citations }) => [new URL(url).pathname, citations])).toEqual([
    ['/blog/launch', 1],
    ['/faq/', 1],
    ['/old.html', 0],
    ['/%C3%BCber/', 0],
  ]);
});

test('says why it cannot run', () => {
  const { report } = monitored();
  for (const [args, reason] of [
    [['--since', 'May'], '--since: “May” is not a date'],
    [['--since', '2026-05-01', '--until', '2026-04-01'], '--since must be earlier'],
    [['nowhere'], 'nowhere: no such file'],
    [['--output', '.answerwright/monitor.db'], 'is the database'],
  ])
    expect(report(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

test('each open incident is filed once', async () => {
  const [{ cwd, report }, github] = [monitored(), await fakeGitHub()];
  report('--format', 'json', '--output', 'monitor.json');
  const env = { GITHUB_TOKEN: 'made-up-token', GITHUB_API_URL: github.origin, GITHUB_REPOSITORY: 'tidewater/site' };
  const file = () => promisify(execFile)(process.execPath, [BIN, 'tickets', 'monitor.json', '--create'], { cwd, env });
  expect((await file()).stdout).toContain('1 filed, 0 already there');
  expect((await file()).stdout).toContain('0 filed, 1 already there');
  expect(github.issues).toMatchObject([{ title: 'Assistants give a wrong value for trial.length: 30 days' }]);
  expect(github.issues[0].body).toContain('The record says 14 days.');
  expect(github.issues[0].body).toMatch(/`@someone[^`]*`/);
});
