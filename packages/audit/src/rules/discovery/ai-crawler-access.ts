import { type Crawler, CRAWLERS, excerpt, startOfFile } from '@answerwright/core/internal';
import { z } from 'zod';
import { obeyedToken } from '../../formats/robots.js';
import type { RobotsLine } from '../../formats/robots-lines.js';
import type { Site } from '../../site/site.js';
import { defineSiteRule } from '../../site/site-rule.js';
import { shownUrl } from '../../site/urls.js';
import { byCause, placeIn } from './causes.js';
import { admittedTokens, publicUrls, shutsOut } from './robots-access.js';

const access = z.enum(['allow', 'block', 'any']);
const options = z.strictObject({
  training: access.default('any').describe('The policy for crawlers that gather training data.'),
  search: access.default('allow').describe('The policy for crawlers that fill a search index.'),
  user: access.default('allow').describe('The policy for agents that fetch a page when a user asks.'),
  crawlers: z
    .record(z.string().regex(/^[\w-]+$/), access)
    .default({})
    .describe('The policy for single robots.txt tokens, in place of that for their purpose. Any token may be named.'),
});

interface Wish {
  token: string;
  /** The token of the group that it obeys. */
  obeys: string;
  policy: z.infer<typeof access>;
}

function wishesOf({ robots }: Site, chosen: z.infer<typeof options>): Wish[] {
  const own = new Map(
    Object.entries(chosen.crawlers).map(([token, policy]) => [token.toLowerCase(), { token, policy }]),
  );
  const keyOf = ({ token }: Crawler): string => token.toLowerCase();
  const known = CRAWLERS.map((crawler) => ({
    token: crawler.token,
    obeys: obeyedToken(robots, crawler),
    policy: own.get(keyOf(crawler))?.policy ?? chosen[crawler.purpose],
  }));
  for (const crawler of CRAWLERS) own.delete(keyOf(crawler));
  const others = [...own.values()].map((wish) => ({
    ...wish,
    obeys: robots.namingLine(wish.token) ? wish.token : '*',
  }));
  return [...known, ...others];
}

/** What is closed to everyone is private. Where `*` is shut out, the search crawlers that are let in show what is not. */
function openUrls(site: Site, urls: readonly string[]): string[] {
  const usual = shutsOut(site, '*', urls) ? admittedTokens(site, urls) : ['*'];
  return urls.filter((url) => usual.some((token) => site.robots.isAllowed(url, token)));
}

/** Each line that keeps a token from one of the URLs, with the first such URL. */
function barriersOf({ robots }: Site, token: string, urls: readonly string[]): Map<RobotsLine, string> {
  const barriers = new Map<RobotsLine, string>();
  for (const url of urls) {
    const line = robots.decidingLine(url, token);
    if (line?.field === 'disallow' && !barriers.has(line)) barriers.set(line, url);
  }
  return barriers;
}

function listOf(tokens: readonly string[]): string {
  const shown = tokens.length > 5 ? [...tokens.slice(0, 4), `${tokens.length - 4} more crawlers`] : tokens;
  return new Intl.ListFormat('en-GB').format(shown);
}

export const aiCrawlerAccess = defineSiteRule({
  id: 'ai-crawler-access',
  description: 'Require robots.txt to admit search and user-fetch agents, or to follow your policy',
  severity: { recommended: 'warning' },
  options,
  messages: {
    blocked: {
      message: '“{{text}}” blocks {{crawlers}} from {{url}}.',
      help: 'Lift the block so that the page can be found and quoted. If it is meant, say so in this rule’s options.',
    },
    allowed: {
      message: 'robots.txt lets {{crawlers}} use {{url}}, but your policy is to block that.',
      help: 'Give each a “User-agent” line followed by “Disallow: /”, with no “Allow” that undoes it.',
    },
  },
  docs: {
    why: 'Operators run separate crawlers for training, for search and for fetching a page at a user’s request, and lists of “AI bots” to block often mix them. Blocking the first kind is a choice; blocking the others keeps a page out of answers. Each policy is `allow`, `block` or `any`. A path that is closed to every crawler, such as `/admin`, is no fault. The rule judges what robots.txt says: some agents do not obey it, and a firewall may block others.',
    basis: { kind: 'vendor documentation', detail: 'The operators’ descriptions of their crawlers, and RFC 9309.' },
    whenNot:
      'When the site should not appear in assistants’ answers. Setting `search` and `user` to `block` checks that instead.',
    invalid: [
      { text: { 'robots.txt': 'User-agent: GPTBot\nUser-agent: OAI-SearchBot\nDisallow: /\n' } },
      { text: { 'robots.txt': 'User-agent: *\nAllow: /\n' }, options: { crawlers: { GPTBot: 'block' } } },
    ],
    valid: [{ text: { 'robots.txt': 'User-agent: GPTBot\nDisallow: /\n\nUser-agent: *\nDisallow: /admin\n' } }],
  },
  check({ site, options: chosen, report }) {
    const found = site.survey.robots;
    if (!found || ![200, 404, 410].includes(found.status) || found.failure) return;
    const urls = publicUrls(site);
    const wishes = wishesOf(site, chosen);
    const groupsWith = (wanted: Wish['policy']): { obeys: string; tokens: string[] }[] =>
      byCause(
        wishes.filter(({ policy }) => policy === wanted),
        ({ obeys }) => obeys,
      ).map((group) => ({ obeys: group[0].obeys, tokens: group.map(({ token }) => token) }));

    // A site that is closed to all search is the error of robots-txt.
    const open = admittedTokens(site, urls).length > 0 ? openUrls(site, urls) : [];
    const blocks = groupsWith('allow').flatMap(({ obeys, tokens }) =>
      [...barriersOf(site, obeys, open)].map(([line, url]) => ({ line, url, tokens })),
    );
    for (const group of byCause(blocks, ({ line }) => line)) {
      const [{ line, url }] = group;
      const crawlers = group.flatMap(({ tokens }) => tokens);
      const values = { text: excerpt(line.text), crawlers: listOf(crawlers), url: shownUrl(url) };
      report('blocked', placeIn(found.file, line), values, { data: { target: shownUrl(url), crawlers } });
    }

    const leaks = groupsWith('block').flatMap(({ obeys, tokens }) => {
      const url = urls.find((candidate) => site.robots.isAllowed(candidate, obeys));
      return url ? { line: site.robots.decidingLine(url, obeys) ?? site.robots.namingLine(obeys), url, tokens } : [];
    });
    for (const group of byCause(leaks, ({ line }) => line)) {
      const [{ line, url }] = group;
      const crawlers = group.flatMap(({ tokens }) => tokens);
      const at = line ? placeIn(found.file, line) : startOfFile(found.file);
      report(
        'allowed',
        at,
        { crawlers: listOf(crawlers), url: shownUrl(url) },
        { data: { target: shownUrl(url), crawlers } },
      );
    }
  },
});
