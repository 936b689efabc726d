import type { Crawler } from '@answerwright/core/internal';
import { readRobotsLines, type RobotsLine } from './robots-lines.js';
import { matches, pathOf, type Pattern, patternsOf } from './robots-patterns.js';

/** A robots.txt, read as RFC 9309 and Google's parser read it. */
export interface Robots {
  /** The values of its `Sitemap` lines, as written. */
  readonly sitemaps: string[];
  /** Whether an agent may fetch a URL or path. `agent` is a product token such as `GPTBot`, not a whole header. */
  isAllowed(url: string, agent: string): boolean;
  /** The seconds that an agent is asked to wait between requests. */
  crawlDelay(agent: string): number | undefined;
  /** @internal */
  readonly lines: readonly RobotsLine[];
  /** @internal The `Allow` or `Disallow` line that decides. Without one, the URL is allowed. */
  decidingLine(url: string, agent: string): RobotsLine | undefined;
  /** @internal The first `User-agent` line that names an agent. */
  namingLine(agent: string): RobotsLine | undefined;
}

/** All that the file says to one token. */
interface Agent {
  line: RobotsLine;
  groups: Set<Pattern[]>;
  delay?: number;
  /** The patterns of its groups, strongest first. Made on first use. */
  ranked?: Pattern[];
  /** Most crawlers share `*`, and they are asked about the same URL in a row. */
  last?: { url: string; line: RobotsLine | undefined };
}

/** Google ends a token at a digit, but `MJ12bot` and `AI2Bot` look for their whole names. */
function tokensOf(value: string): string[] {
  if (/^\*(?:\s|$)/.test(value)) return ['*'];
  return [/^[a-z_-]+/, /^[\w-]+/].flatMap((token) => token.exec(value.toLowerCase())?.[0] ?? []);
}

function agentsOf(lines: readonly RobotsLine[]): Map<string, Agent> {
  const agents = new Map<string, Agent>();
  let group: Pattern[] = [];
  let hasRules = false;
  // A delay does not end a group, yet it is meant only for the agents above it.
  let undelayed: Agent[] = [];
  for (const line of lines) {
    if (line.field === 'user-agent') {
      if (hasRules) [group, undelayed, hasRules] = [[], [], false];
      for (const token of tokensOf(line.value)) {
        const agent = agents.get(token) ?? { line, groups: new Set() };
        agents.set(token, agent);
        agent.groups.add(group);
        undelayed.push(agent);
      }
    } else if (line.field === 'allow' || line.field === 'disallow') {
      hasRules = true;
      group.push(...patternsOf(line));
    } else if (line.field === 'crawl-delay' && /^(?:\d{1,9}(?:\.\d*)?|\.\d+)$/.test(line.value)) {
      for (const agent of undelayed.splice(0)) agent.delay ??= Number(line.value);
    }
  }
  return agents;
}

function decide(agent: Agent, url: string): RobotsLine | undefined {
  if (agent.last?.url === url) return agent.last.line;
  agent.ranked ??= [...agent.groups].flat().sort((a, b) => b.rank - a.rank);
  const path = pathOf(url);
  // RFC 9309, 2.2.2: the file itself is always allowed.
  const line = path === '/robots.txt' ? undefined : agent.ranked.find((pattern) => matches(pattern, path))?.line;
  agent.last = { url, line };
  return line;
}

/** Reads a robots.txt. Any content is accepted: what a crawler would not understand is passed over. */
export function parseRobots(text: string | Uint8Array): Robots {
  const lines = readRobotsLines(text);
  const agents = agentsOf(lines);
  const addressed = (token: string): Agent | undefined => agents.get(token.toLowerCase()) ?? agents.get('*');
  const decidingLine = (url: string, token: string): RobotsLine | undefined => {
    const agent = addressed(token);
    return agent && decide(agent, url);
  };
  return {
    sitemaps: lines.filter(({ field, value }) => field === 'sitemap' && value).map(({ value }) => value),
    isAllowed: (url, token) => decidingLine(url, token)?.field !== 'disallow',
    crawlDelay: (token) => addressed(token)?.delay,
    lines,
    decidingLine,
    namingLine: (token) => agents.get(token.toLowerCase())?.line,
  };
}

/** The token whose group a crawler obeys: its own, a fallback, or `*`. */
export function obeyedToken(robots: Robots, { token, fallbacks }: Crawler): string {
  return robots.namingLine(token) ? token : (fallbacks.find((other) => robots.namingLine(other)) ?? '*');
}

/** Whether robots.txt allows a crawler a URL, with the crawler's fallbacks. Whether it obeys is another matter. */
export function mayFetch(robots: Robots, crawler: Crawler, url: string): boolean {
  return robots.isAllowed(url, obeyedToken(robots, crawler));
}
