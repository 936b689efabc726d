/** Why a crawler comes: to train models, to fill a search index, or to fetch a page for one user's question. */
export type CrawlerPurpose = 'training' | 'search' | 'user';

/** A search or AI crawler, as its operator describes it. */
export interface Crawler {
  /** Its name in a `User-agent` line of robots.txt. */
  readonly token: string;
  readonly operator: string;
  readonly purpose: CrawlerPurpose;
  /** Whether it obeys robots.txt. `partly` also stands for sources that disagree. */
  readonly honoursRobots: 'yes' | 'partly' | 'no';
  /** False for a token that only governs the use of what another crawler fetched. */
  readonly fetches: boolean;
  /** The tokens whose group it obeys, first to last, when no group names it. They come before `*`. */
  readonly fallbacks: readonly string[];
}

function crawler(token: string, operator: string, purpose: CrawlerPurpose, rest?: Partial<Crawler>): Crawler {
  return { token, operator, purpose, honoursRobots: 'yes', fetches: true, fallbacks: [], ...rest };
}

/**
 * The crawlers of search engines and assistants. Sources: github.com/ai-robots-txt/ai.robots.txt at 738c80d, and
 * summaries of the operators' crawler pages, last compared on 2026-10-29. Obedience is the operator's own claim,
 * except for Bytespider.
 */
export const CRAWLERS: readonly Crawler[] = [
  crawler('GPTBot', 'OpenAI', 'training'),
  crawler('OAI-SearchBot', 'OpenAI', 'search'),
  crawler('ChatGPT-User', 'OpenAI', 'user', { honoursRobots: 'partly' }),
  crawler('ClaudeBot', 'Anthropic', 'training'),
  crawler('Claude-SearchBot', 'Anthropic', 'search'),
  crawler('Claude-User', 'Anthropic', 'user'),
  crawler('PerplexityBot', 'Perplexity', 'search'),
  crawler('Perplexity-User', 'Perplexity', 'user', { honoursRobots: 'no' }),
  crawler('Googlebot', 'Google', 'search'),
  // Also governs grounding in Gemini, but not Search or its AI features.
  crawler('Google-Extended', 'Google', 'training', { fetches: false }),
  crawler('Google-Agent', 'Google', 'user', { honoursRobots: 'no' }),
  crawler('bingbot', 'Microsoft', 'search'),
  crawler('Applebot', 'Apple', 'search', { fallbacks: ['Googlebot'] }),
  crawler('Applebot-Extended', 'Apple', 'training', { fetches: false }),
  crawler('meta-externalagent', 'Meta', 'training'),
  crawler('meta-webindexer', 'Meta', 'search'),
  crawler('meta-externalfetcher', 'Meta', 'user', { honoursRobots: 'partly' }),
  crawler('Amazonbot', 'Amazon', 'training'),
  // Amazon says "other search bots" without naming them; these two are our reading.
  crawler('Amzn-SearchBot', 'Amazon', 'search', { fallbacks: ['Googlebot', 'bingbot'] }),
  crawler('Amzn-User', 'Amazon', 'user', { honoursRobots: 'partly' }),
  crawler('MistralAI-Training', 'Mistral', 'training'),
  crawler('MistralAI-Index', 'Mistral', 'search'),
  crawler('MistralAI-User', 'Mistral', 'user', { honoursRobots: 'partly' }),
  crawler('DuckAssistBot', 'DuckDuckGo', 'user'),
  crawler('CCBot', 'Common Crawl', 'training'),
  crawler('Bytespider', 'ByteDance', 'training', { honoursRobots: 'no' }),
];
