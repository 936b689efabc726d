import type { RobotsPolicy } from '@answerwright/core';
import { CRAWLERS, parseWith, robotsPolicySchema } from '@answerwright/core/internal';
import { absoluteUrl } from './site-page.js';

/** A policy, and the absolute URLs of the sitemaps to name. */
export interface RobotsOptions extends RobotsPolicy {
  sitemap?: string | readonly string[];
}

/** Next.js's `MetadataRoute.Robots`. */
export interface RobotsRules {
  rules: { userAgent: string[]; allow?: string[]; disallow?: string[] }[];
  sitemap?: string[];
}

/** A `#` would start a comment, and a space may end the path. */
const encodePath = (path: string): string => path.replace(/[^!-~]+|#/g, (run) => encodeURIComponent(run));

/** A policy by crawler purpose, in the shape that Next.js's `app/robots.ts` returns. */
export function robotsRules({ sitemap = [], ...given }: RobotsOptions = {}): RobotsRules {
  const policy = parseWith(robotsPolicySchema, given, ['robots']);
  const { others = 'allow', allow = [], disallow = [] } = policy;
  const stances = new Map(
    CRAWLERS.map(({ token, purpose }) => [token.toLowerCase(), { token, stance: policy[purpose] ?? 'allow' }]),
  );
  for (const [token, stance] of Object.entries(policy.crawlers ?? {}))
    stances.set(token.toLowerCase(), { token: stances.get(token.toLowerCase())?.token ?? token, stance });

  const differs = (token: string): boolean => stances.get(token.toLowerCase())?.stance !== others;
  // Applebot follows Googlebot's group before that of `*`, so it has to be named once Googlebot is.
  const followers = CRAWLERS.filter(({ fallbacks }) => fallbacks.some(differs)).map(({ token }) => token);
  const named = [...stances.values()].filter(({ token }) => differs(token) || followers.includes(token));

  // A group inherits nothing from `*`, so the paths stand in whichever group is let in.
  const open = {
    ...(allow.length > 0 || disallow.length === 0 ? { allow: allow.length > 0 ? allow.map(encodePath) : ['/'] } : {}),
    ...(disallow.length > 0 ? { disallow: disallow.map(encodePath) } : {}),
  };
  const rules = [others, others === 'allow' ? 'block' : 'allow'].flatMap((stance) => {
    const tokens = named.filter((crawler) => crawler.stance === stance).map(({ token }) => token);
    const userAgent = stance === others ? ['*', ...tokens] : tokens;
    return userAgent.length > 0 ? { userAgent, ...(stance === 'allow' ? open : { disallow: ['/'] }) } : [];
  });
  const urls = [sitemap].flat().map((url) => absoluteUrl(url, 'sitemap'));
  return urls.length > 0 ? { rules, sitemap: urls } : { rules };
}

/** The text of robots.txt for a policy by crawler purpose. With no policy, every crawler is let in. */
export function robotsTxt(options: RobotsOptions = {}): string {
  const { rules, sitemap } = robotsRules(options);
  const lines = (field: string, values: readonly string[] = []): string =>
    values.map((value) => `${field}: ${value}\n`).join('');
  const groups = rules.map(
    ({ userAgent, allow, disallow }) =>
      lines('User-agent', userAgent) + lines('Allow', allow) + lines('Disallow', disallow),
  );
  return [...groups, lines('Sitemap', sitemap)].filter(Boolean).join('\n');
}
