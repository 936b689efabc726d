import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiReply, fakeGitHub } from '../../../test-fixtures/github.js';
import { answerwright, BIN, project } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';
import { htmlPage } from '../../../test-fixtures/server.js';

const SITE = {
  '.git/HEAD': '',
  'answerwright.config.json': '{ "facts": "facts.yaml" }',
  'facts.yaml': RECORD.replace(/ +reviewed.*\n/, ''),
  CODEOWNERS: '* @tidewater/docs\n',
  'a.md': '# Plans\n\nThe Team plan costs $24 per month.\n',
  'b.md': '# Costs\n\nThe Team plan costs $31 per month.\n\nStudies show that tides matter.\n',
};

/** The environment is only this, so that no run can reach another API. */
function tickets(cwd, github, args, env = { GITHUB_TOKEN: 'made-up-token' }) {
  const options = { cwd, env: { ...env, GITHUB_API_URL: github.origin, GITHUB_REPOSITORY: 'tidewater/site' } };
  return new Promise((resolve) =>
    execFile(process.execPath, [BIN, 'tickets', ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test('previews paths and reports alike, with no token and no request', async () => {
  const [cwd, github] = [project(SITE), await fakeGitHub()];
  const { stdout } = await tickets(cwd, github, [], {});
  expect(stdout).toMatch(
    /^1\. Correct pricing\.team to \$29 per month\n[^]*@tidewater\/pricing[^]*@tidewater\/docs[^]*2 tickets/,
  );
  answerwright(cwd, ['check', '--format', 'json', '--output', 'report.json']);
  expect((await tickets(cwd, github, ['report.json'], {})).stdout).toBe(stdout);
  expect((await tickets(cwd, github, ['report.json', '--severity', 'error'], {})).stdout).toContain('1 ticket.');
  answerwright(cwd, ['check', 'a.md', 'b.md', '--update-baseline', '--baseline', 'base.json']);
  for (const input of ['.', 'report.json'])
    expect((await tickets(cwd, github, [input, '--baseline', 'base.json'], {})).stdout).toBe('No tickets.\n');
  expect(github.requests).toEqual([]);
});

test('files each cause once, over capped and limited runs', async () => {
  const [cwd, github] = [project(SITE), await fakeGitHub()];
  expect((await tickets(cwd, github, ['--create', '--max', '1'])).stdout).toContain('1 filed, 0 already there, 1 left');
  github.issues[0].state = 'closed';
  writeFileSync(join(cwd, 'a.md'), '# Plans\n');
  github.onPost.push(() => apiReply(403, {}, { 'retry-after': '3600' }));
  expect(await tickets(cwd, github, ['--create'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Closed, but still found: #1.*\nLeft: vague-attribution/),
    stderr: 'GitHub’s rate limit lifts in 60 minutes.\n',
  });
  expect((await tickets(cwd, github, ['--create', '--label', 'docs,seo'])).status).toBe(0);
  expect(github.issues.map(({ labels }) => labels)).toEqual([['answerwright'], ['docs', 'seo']]);
});

test('a cause that was filed among others is not filed again alone', async () => {
  const gone = Array.from({ length: 12 }, (_, n) => `/gone/${n}`);
  const [cwd, github] = [project({ 'index.html': htmlPage(gone) }), await fakeGitHub()];
  await tickets(cwd, github, ['--create', '--only', 'link-broken']);
  writeFileSync(join(cwd, 'index.html'), htmlPage([...gone.slice(0, 2), '/new']));
  await tickets(cwd, github, ['--create', '--only', 'link-broken']);
  expect(github.issues.map(({ title }) => title)).toEqual([
    'link-broken: 12 places in 1 file',
    'link-broken: /new is not in the build.',
  ]);
});

test('keeps a value that is not public out of tickets', async () => {
  const cwd = project({ ...SITE, 'facts.yaml': RECORD.replace('about: team-plan', '$&\n    public: false') });
  const { stdout } = await tickets(cwd, await fakeGitHub(), ['--only', 'fact-stale,fact-mismatch']);
  expect(stdout).toContain('Remove pricing.team');
  expect(stdout).not.toContain('$');
});

test.each([
  [['--create'], 'set GITHUB_TOKEN'],
  [['answerwright.config.json'], 'answerwright.config.json: cannot be read as a report: version'],
])('%j cannot run', async (args, message) => {
  const { status, stderr } = await tickets(project(SITE), await fakeGitHub(), args, {});
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
