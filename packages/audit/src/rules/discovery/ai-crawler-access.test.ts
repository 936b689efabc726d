import { expect, test } from 'vitest';
import { auditFiles, page, SITE } from '../../../../../test-fixtures/site.js';

const rule = 'ai-crawler-access';
const PAGES = { 'index.html': page('Home'), 'docs/index.html': page('Docs'), 'admin/index.html': page('Admin') };

async function check(robots, options = {}) {
  const settings = { only: [rule], rules: { [rule]: ['warning', options] } };
  return (await auditFiles({ ...PAGES, 'robots.txt': robots }, settings)).findings;
}

test('names the search and user agents that one line blocks', async () => {
  const robots = 'User-agent: GPTBot\nUser-agent: OAI-SearchBot\nUser-agent: Claude-User\nDisallow: /docs';
  expect(await check(robots)).toMatchObject([
    {
      rule,
      message: `“Disallow: /docs” blocks OAI-SearchBot and Claude-User from ${SITE}/docs/.`,
      text: 'Disallow: /docs',
      data: { target: `${SITE}/docs/`, crawlers: ['OAI-SearchBot', 'Claude-User'] },
    },
  ]);
});

test('reports once those that an allow-list forgets, but not those with a fallback', async () => {
  const findings = await check('User-agent: Googlebot\nDisallow: /admin\n\nUser-agent: *\nDisallow: /');
  expect(findings).toMatchObject([{ text: 'Disallow: /', start: { line: 5 } }]);
  expect(findings[0].data.crawlers).toContain('bingbot');
  expect(findings[0].data.crawlers).not.toContain('Applebot');
});

test.each([
  'User-agent: GPTBot\nUser-agent: Google-Extended\nDisallow: /',
  'User-agent: *\nDisallow: /admin',
  'User-agent: *\nDisallow: /admin\nUser-agent: PerplexityBot\nDisallow: /admin',
  'User-agent: *\nDisallow: /admin\nUser-agent: Googlebot\nAllow: /',
  'User-agent: *\nDisallow: /\nUser-agent: Googlebot\nUser-agent: bingbot\nDisallow: /',
  'User-agent: PerplexityBot\nDisallow: /no-such-page',
])('accepts %j', async (robots) => {
  expect(await check(robots)).toEqual([]);
});

test('a token’s policy replaces that of its purpose', async () => {
  const robots = 'User-agent: PerplexityBot\nUser-agent: GPTBot\nDisallow: /';
  expect(await check(robots, { crawlers: { perplexitybot: 'block' } })).toEqual([]);
  expect(await check(robots, { search: 'any', training: 'allow' })).toMatchObject([{ data: { crawlers: ['GPTBot'] } }]);
});

test('reports what lets in a crawler that the policy blocks', async () => {
  const robots = 'User-agent: *\nDisallow: /admin\nUser-agent: GPTBot\nDisallow: /\nAllow: /docs';
  expect(await check(robots, { training: 'block', crawlers: { HarborBot: 'block' } })).toMatchObject([
    { text: 'User-agent: *', data: { crawlers: expect.arrayContaining(['CCBot', 'HarborBot']) } },
    { text: 'Allow: /docs', data: { crawlers: ['GPTBot'], target: `${SITE}/docs/` } },
  ]);
});
