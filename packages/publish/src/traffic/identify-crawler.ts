import { type Crawler, CRAWLERS } from '@answerwright/core/internal';

/** A crawler, its operator, and why it comes. */
export type KnownCrawler = Pick<Crawler, 'token' | 'operator' | 'purpose'>;

const BY_TOKEN = new Map(CRAWLERS.filter(({ fetches }) => fetches).map((each) => [each.token.toLowerCase(), each]));

/** The search or AI crawler that a `User-Agent` header names. Anyone can send any header, so this proves nothing. */
export function identifyCrawler(userAgent: string | null | undefined): KnownCrawler | undefined {
  for (const word of userAgent?.toLowerCase().split(/[\s;(),]+/) ?? []) {
    // A token opens its word. Elsewhere it is part of a contact address, which may be another crawler's page.
    const name = word.replace(/\/.*/, '');
    const found = BY_TOKEN.get(name.startsWith('googlebot-') ? 'googlebot' : name);
    if (found) return { token: found.token, operator: found.operator, purpose: found.purpose };
  }
  return undefined;
}
