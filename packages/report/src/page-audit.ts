import type { Hop, Rendered } from '@answerwright/core';

/** `conditional` means that a search engine may index the page, but something stands in the way or in doubt. */
export type Verdict = 'indexable' | 'conditional' | 'not-indexable';

/** One of the things that a verdict rests on. */
export interface PageCheck {
  name: 'status' | 'robots-txt' | 'noindex' | 'canonical' | 'snippet' | 'content';
  verdict: Verdict;
  reason: string;
}

/** What a page's owner allows one crawler. */
export interface AgentAccess {
  purpose: 'training' | 'search' | 'user';
  fetch: boolean;
  quote: boolean;
}

/** What is known of a whole HTML page beyond its findings. */
export interface PageAudit {
  /** Only its path, when the site's address is unknown. */
  url?: string;
  status?: number;
  /** The worst verdict of the checks. */
  verdict: Verdict;
  checks: PageCheck[];
  /** The redirects that led to the page, or that lead away from it. */
  redirects: Hop[];
  /** By crawler token. */
  agents: Record<string, AgentAccess>;
  title?: string;
  description?: string;
  /** What a shared link shows. */
  card?: { title?: string; description?: string; image?: string };
  /** With `--render`. */
  rendered?: Rendered;
}
