import { z } from 'zod';
import { GitHubApi, GitHubError, type GitHubOptions } from './github-api.js';
import { issueOf, markOf, marksIn, type Ticket } from './ticket.js';

export interface Issue {
  number: number;
  url: string;
  state: string;
}

/** What became of some tickets. */
export interface Filing<Kind extends Ticket = Ticket> {
  created: { ticket: Kind; issue: Issue }[];
  existing: { ticket: Kind; issue: Issue }[];
  /** For the next run. */
  left: Kind[];
  /** What went wrong. Reaching `max` is no problem. */
  problems: string[];
}

const issueSchema = z.object({
  number: z.number(),
  html_url: z.string().default(''),
  state: z.string().default('open'),
  body: z.string().nullish(),
  pull_request: z.unknown().optional(),
});

/** How long to wait before each look for an issue whose reply was lost. */
const LOOKS_MS = [1000, 5000];
const MAX_PROBLEMS = 3;

const summaryOf = ({ number, html_url: url, state }: z.infer<typeof issueSchema>): Issue => ({ number, url, state });

/** Files tickets as the issues of one repository, each once. */
export class GitHubFiler {
  readonly #api: GitHubApi;
  #marks: Map<string, Issue> | undefined;

  constructor(options: GitHubOptions) {
    this.#api = new GitHubApi(options);
  }

  /** The issue that covers a key, be it open or closed. It rejects with a `UsageError` when they cannot be listed. */
  async issueFor(key: string): Promise<Issue | undefined> {
    this.#marks ??= await this.#list();
    return this.#marks.get(markOf(key));
  }

  /** Files those that have no issue yet, in order, and at most `max` of them. */
  async file<Kind extends Ticket>(
    tickets: readonly Kind[],
    { labels = [], max = Infinity }: { labels?: readonly string[]; max?: number } = {},
  ): Promise<Filing<Kind>> {
    const filing: Filing<Kind> = { created: [], existing: [], left: [], problems: [] };
    let [stopped, sent] = [false, 0];
    for (const ticket of tickets) {
      const issues: (Issue | undefined)[] = [];
      for (const key of ticket.keys) issues.push(await this.issueFor(key));
      if (issues[0] && issues.every(Boolean)) filing.existing.push({ ticket, issue: issues[0] });
      else if (stopped || sent++ >= max) filing.left.push(ticket);
      else {
        try {
          filing.created.push({ ticket, issue: await this.#create(ticket, labels) });
        } catch (thrown) {
          if (!(thrown instanceof GitHubError)) throw thrown;
          filing.left.push(ticket);
          filing.problems.push(thrown.message);
          // One ticket that GitHub rejects must not hold up the rest on every run.
          stopped = thrown.kind !== 'invalid' || filing.problems.length >= MAX_PROBLEMS;
        }
      }
    }
    return filing;
  }

  async #create(ticket: Ticket, labels: readonly string[]): Promise<Issue> {
    try {
      const { value } = await this.#api.request(this.#api.issuesUrl, { ...issueOf(ticket), labels });
      const { data } = issueSchema.safeParse(value);
      if (!data) throw new GitHubError('unknown', 'GitHub’s reply is not an issue.');
      for (const key of ticket.keys) this.#marks?.set(markOf(key), summaryOf(data));
      return summaryOf(data);
    } catch (thrown) {
      if (!(thrown instanceof GitHubError && thrown.kind === 'unknown')) throw thrown;
      for (const time of LOOKS_MS) {
        await this.#api.sleep(time);
        const marks = (this.#marks = await this.#list());
        const issues = ticket.keys.map((key) => marks.get(markOf(key)));
        if (issues[0] && issues.every(Boolean)) return issues[0];
      }
      // The first request may yet land, so a second could file it twice.
      throw new GitHubError(
        'unknown',
        `${thrown.message} The issue has not appeared; the next run looks for it again.`,
      );
    }
  }

  /** Search lags behind and labels get removed, so every issue is read. Oldest first, so that new ones shift no page. */
  async #list(): Promise<Map<string, Issue>> {
    const marks = new Map<string, Issue>();
    const pages = new Set([`${this.#api.issuesUrl.href}?state=all&sort=created&direction=asc&per_page=100`]);
    for (const page of pages) {
      const { url, headers, value } = await this.#api.request(new URL(page));
      const { data } = z.array(issueSchema).safeParse(value);
      if (!data) throw new GitHubError('refused', 'The reply is not a list of issues. Check the API address.');
      for (const issue of data.filter((entry) => !entry.pull_request))
        for (const mark of marksIn(issue.body ?? '')) marks.set(mark, summaryOf(issue));
      const next = /<([^<>]+)>;\s*rel="next"/.exec(headers.get('link') ?? '')?.[1];
      if (next) pages.add(new URL(next, url).href);
    }
    return marks;
  }
}
