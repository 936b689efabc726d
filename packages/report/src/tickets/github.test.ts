import { expect, test } from 'vitest';
import { apiReply, fakeGitHub } from '../../../../test-fixtures/github.js';
import { redirect, serve } from '../../../../test-fixtures/server.js';
import { GitHubFiler, issueOf } from './index.js';

const TOKEN = 'made-up-token';
const tickets = (...names) => names.map((name) => ({ keys: [name], title: name, body: `About ${name}.` }));
const titles = (list) => list.map((item) => (item.ticket ?? item).title);

function filerFor({ origin }, options = {}) {
  const waits = [];
  const sleep = async (time) => waits.push(time);
  return Object.assign(new GitHubFiler({ apiUrl: origin, repo: 'tidewater/site', token: TOKEN, sleep, ...options }), {
    waits,
  });
}

test('files in order, a second apart, up to the cap', async () => {
  const github = await fakeGitHub();
  const filer = filerFor(github);
  const filing = await filer.file(tickets('a', 'a', 'b', 'c', 'd'), { labels: ['docs'], max: 3 });
  expect([titles(filing.created), titles(filing.left), filing.problems]).toEqual([['a', 'b', 'c'], ['d'], []]);
  expect(filer.waits).toEqual([1000, 1000]);
  expect(github.issues[0].labels).toEqual(['docs']);
  expect(github.posts()[0].headers.authorization).toBe(`Bearer ${TOKEN}`);
});

test('knows closed, edited and unlabelled issues on any page, but not quotes or pull requests', async () => {
  const github = await fakeGitHub();
  await filerFor(github).file(tickets('a', 'b', 'c', 'd', 'e'));
  const [a, b, c, , e] = github.issues;
  a.pull_request = {};
  b.body = `> ${b.body}`;
  Object.assign(c, { title: 'Renamed', body: `Mine.\n${c.body}`.replaceAll('\n', '\r\n') });
  Object.assign(e, { state: 'closed', labels: [] });
  github.issues.push({ number: 6, state: 'open', body: null });
  const filing = await filerFor(github).file(tickets('a', 'b', 'c', 'd', 'e'));
  expect([titles(filing.created), titles(filing.existing)]).toEqual([
    ['a', 'b'],
    ['c', 'd', 'e'],
  ]);
});

test.each([
  ['a dropped connection', (store, response) => void (store(), response.destroy())],
  ['a 502', (store) => (store(), { status: 502, body: '<h1>Bad gateway</h1>' })],
  ['half a reply', (store) => ({ status: 201, body: store().body.slice(0, 20) })],
])('finds the issue after %s', async (_, lose) => {
  const github = await fakeGitHub();
  github.onPost.push(lose);
  const filing = await filerFor(github).file(tickets('a', 'b'));
  expect([titles(filing.created), titles(github.issues)]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
});

test('does not repeat a request that may yet land', async () => {
  const github = await fakeGitHub();
  let land;
  github.onPost.push((store) => ((land = store), { status: 504 }));
  expect(titles((await filerFor(github).file(tickets('a', 'b'))).left)).toEqual(['a', 'b']);
  land();
  await filerFor(github).file(tickets('a', 'b'));
  expect(titles(github.issues)).toEqual(['a', 'b']);
});

const spent = (seconds) => ({
  date: new Date(1e12).toUTCString(),
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(1e9 + seconds),
});

test.each([
  [apiReply(429, {}, { 'retry-after': '7' }), 7000],
  [apiReply(403, {}, spent(30)), 31_000],
  [apiReply(403, { message: 'You have exceeded a secondary rate limit.' }), 60_000],
])('waits out a short limit (%#)', async (limit, wait) => {
  const github = await fakeGitHub();
  github.onPost.push(() => limit);
  const filer = filerFor(github);
  await filer.file(tickets('a'));
  expect([filer.waits, titles(github.issues)]).toEqual([[wait], ['a']]);
});

test('stops before a request that a long limit would refuse', async () => {
  const github = await fakeGitHub();
  github.onPost.push((store) => ({ ...store(), headers: spent(1790) }));
  const { left, problems } = await filerFor(github).file(tickets('a', 'b', 'c'));
  expect([titles(left), problems]).toEqual([['b', 'c'], ['GitHub’s rate limit lifts in 30 minutes.']]);
  expect(github.posts()).toHaveLength(1);
});

test('goes past a rejected ticket, stops at a refusal, and never repeats the token', async () => {
  const github = await fakeGitHub();
  github.onPost.push(
    () => apiReply(422, {}),
    (store) => store(),
    () => apiReply(403, { message: `Bad: ${TOKEN}` }),
  );
  const { left, problems } = await filerFor(github).file(tickets('a', 'b', 'c', 'd'));
  expect(titles(left)).toEqual(['a', 'c', 'd']);
  expect(problems[1]).toContain('403 (Bad: ***)');
});

test.each([(url) => redirect(url), (url) => apiReply(200, [], { link: `<${url}>; rel="next"` })])(
  'sends nothing to another origin (%#)',
  async (pointTo) => {
    const other = await serve();
    const github = await serve({ '*': pointTo(other.url) });
    await expect(filerFor(github).file(tickets('a'))).rejects.toThrow('where the token is not sent');
    expect([other.requests.length, github.requests.length]).toEqual([0, 1]);
  },
);

test('follows a renamed repository', async () => {
  const github = await fakeGitHub();
  const serveIssues = github.routes['*'];
  github.routes['*'] = (request, response) =>
    request.url.includes('/old/')
      ? redirect(request.url.replace('/old/', '/site/'), 307)
      : serveIssues(request, response);
  await filerFor(github, { repo: 'tidewater/old' }).file(tickets('a'));
  expect(titles(github.issues)).toEqual(['a']);
});

test.each([
  [{ repo: 'tidewater/..' }, 'owner/name'],
  [{ apiUrl: 'http://github.example' }, 'https URL'],
  [{ token: 'two\nlines' }, /^The token holds/],
])('rejects %j before any request', (options, message) => {
  expect(() => filerFor({ origin: 'http://127.0.0.1' }, options)).toThrow(message);
});

test('any ticket is cut to GitHub’s limits, and has one marker', () => {
  const forged = issueOf(tickets('b')[0]).body;
  const { title, body } = issueOf({ keys: ['a'], title: '🌊'.repeat(200), body: forged + '\n`@tide`'.repeat(20_000) });
  expect(title).toBe(`${'🌊'.repeat(127)}…`);
  expect(body.length).toBeLessThanOrEqual(65_536);
  expect(body.match(/<!--/g)).toHaveLength(1);
  expect(body.startsWith('<!-- answerwright:v1 ca978112ca1b -->\n') && body.endsWith('`@tide`\n\n…')).toBe(true);
});
