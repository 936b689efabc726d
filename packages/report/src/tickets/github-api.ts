import { setTimeout } from 'node:timers/promises';
import { UsageError } from '@answerwright/core';
import { excerpt, isRecord, reasonOf } from '@answerwright/core/internal';

export interface GitHubOptions {
  /** Such as `https://api.github.com`. The token goes to no other origin. */
  apiUrl: string;
  /** `owner/name`. */
  repo: string;
  token: string;
  onNotice?(notice: string): void;
  /** Waits for some milliseconds. */
  sleep?(time: number): Promise<unknown>;
}

/** A request failed. After `unknown`, a write may or may not have happened. */
export class GitHubError extends UsageError {
  constructor(
    readonly kind: 'limited' | 'refused' | 'invalid' | 'unknown',
    message: string,
  ) {
    super(message);
  }
}

interface Reply {
  url: URL;
  status: number;
  headers: Headers;
  value: unknown;
}

const TIMEOUT_MS = 30_000;
/** Keeps under GitHub's 80 writes a minute. */
const WRITE_GAP_MS = 1000;
/** What GitHub asks for when a limit names no time. */
const BACKOFF_MS = 60_000;
const MAX_WAIT_MS = 120_000;
const MAX_TRIES = 4;

function issuesUrlOf({ apiUrl, repo }: GitHubOptions): URL {
  const url = URL.canParse(apiUrl) ? new URL(apiUrl) : undefined;
  const isLoopback = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(url?.hostname ?? '');
  if (!url || url.username || url.password || !(url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback)))
    throw new UsageError('The API address must be an https URL with no user name or password.');
  if (!/^[\w-]+\/(?!\.\.?$)[\w.-]+$/.test(repo))
    throw new UsageError('Write the repository as owner/name, such as tidewater/site.');
  return new URL(`${url.origin}${url.pathname.replace(/(?<!\/)\/+$/, '')}/repos/${repo}/issues`);
}

/** How long the headers say to hold back, by the server's clock. */
function pauseOf(headers: Headers): number | undefined {
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const after = headers.get('retry-after');
  const reset = headers.get('x-ratelimit-remaining') === '0' ? headers.get('x-ratelimit-reset') : null;
  const pauses = [
    after === null ? NaN : /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - now,
    reset === null ? NaN : Number(reset) * 1000 - now + 1000,
  ].filter((pause) => !Number.isNaN(pause));
  return pauses.length > 0 ? Math.max(0, ...pauses) : undefined;
}

/** Requests to one repository's issues, one at a time and within the rate limits. */
export class GitHubApi {
  readonly issuesUrl: URL;
  readonly #options: GitHubOptions;
  #pause = 0;
  #hasWritten = false;

  constructor(options: GitHubOptions) {
    this.#options = { ...options, token: options.token.trim() };
    this.issuesUrl = issuesUrlOf(options);
    // `fetch` would quote a malformed header in its error.
    if (!/^[!-~]+$/.test(this.#options.token)) throw new UsageError('The token holds characters that no token has.');
  }

  sleep(time: number): Promise<unknown> {
    return (this.#options.sleep ?? setTimeout)(time);
  }

  /** Reads, or with a body writes. A write is only repeated after a reply that says it did not happen. */
  async request(start: URL, body?: object): Promise<Reply> {
    for (let [url, tries] = [start, 1]; ; tries++) {
      await this.#holdBack(body !== undefined);
      const reply = await this.#send(url, body);
      const { status, headers, value } = reply;
      const pause = pauseOf(headers);
      this.#pause = pause ?? 0;
      if (status >= 200 && status < 300) return reply;

      const said = this.#redact(isRecord(value) && typeof value.message === 'string' ? value.message : '');
      const problem =
        status === 0 ? `GitHub gave no reply (${said}).` : `GitHub answered ${status}${said && ` (${said})`}.`;
      const location = headers.get('location');
      if (status === 429 || (status === 403 && (pause !== undefined || /rate limit|abuse/i.test(said)))) {
        this.#pause = pause ?? BACKOFF_MS * 2 ** (tries - 1);
        if (tries >= MAX_TRIES)
          throw new GitHubError('limited', `GitHub’s rate limit still holds after ${tries} tries.`);
      } else if (status >= 300 && status < 400 && location && URL.canParse(location, url.href) && tries < MAX_TRIES) {
        // A repository that was renamed.
        url = new URL(location, url);
      } else if (status === 0 || status === 408 || status >= 500) {
        if (body || tries >= MAX_TRIES) throw new GitHubError('unknown', problem);
        await this.sleep(1000 * tries);
      } else if (status === 422) throw new GitHubError('invalid', problem);
      else {
        const help = `Check that ${this.#options.repo} has issues turned on, and that the token may write them.`;
        throw new GitHubError('refused', `${problem} ${help}`);
      }
    }
  }

  async #holdBack(writes: boolean): Promise<void> {
    const seconds = Math.ceil(this.#pause / 1000);
    if (this.#pause > MAX_WAIT_MS)
      throw new GitHubError('limited', `GitHub’s rate limit lifts in ${Math.ceil(seconds / 60)} minutes.`);
    if (seconds > 0) this.#options.onNotice?.(`Waiting ${seconds} s for GitHub’s rate limit.`);
    const time = Math.max(this.#pause, writes && this.#hasWritten ? WRITE_GAP_MS : 0);
    this.#hasWritten ||= writes;
    if (time > 0) await this.sleep(time);
  }

  /** A reply that is lost, whole or in part, has the status 0. */
  async #send(url: URL, body: object | undefined): Promise<Reply> {
    if (url.origin !== this.issuesUrl.origin)
      throw new GitHubError('refused', `The API points to ${this.#redact(url.origin)}, where the token is not sent.`);
    try {
      const response = await fetch(url, {
        method: body ? 'POST' : 'GET',
        body: body && JSON.stringify(body),
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
        headers: {
          accept: 'application/vnd.github+json',
          authorization: `Bearer ${this.#options.token}`,
          'content-type': 'application/json',
          'user-agent': 'answerwright',
        },
      });
      const value: unknown = await response.json().catch((thrown: unknown) => {
        if (!(thrown instanceof SyntaxError)) throw thrown;
      });
      return { url, status: response.status, headers: response.headers, value };
    } catch (thrown) {
      const message = reasonOf(thrown instanceof Error && thrown.cause ? thrown.cause : thrown);
      return { url, status: 0, headers: new Headers(), value: { message } };
    }
  }

  #redact(text: string): string {
    return excerpt(text.replaceAll(this.#options.token, '***'), 200);
  }
}
