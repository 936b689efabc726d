// What the request handlers of `publish` and `audit` share. It needs only the web platform.

/** Answers a request in any runtime that has `Request` and `Response`. It never rejects. */
export type Handler = (request: Request) => Promise<Response>;

/** What every handler takes. */
export interface HandlerOptions {
  /** Added to every answer, as for CORS. A `cache-control` here replaces the default, except on errors. */
  headers?: Record<string, string>;
  /** Hears of the cause of a 500, which the caller is not told. The default is `console.error`. */
  onError?: (error: unknown) => void;
}

const TITLES = {
  400: 'Bad Request',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  500: 'Internal Server Error',
  502: 'Bad Gateway',
  504: 'Gateway Timeout',
};

/** A failure that the caller is told of. As JSON, it is a problem of RFC 9457. */
export class HttpProblem extends Error {
  override name = 'HttpProblem';

  constructor(
    readonly status: keyof typeof TITLES,
    detail: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(detail);
  }

  toJSON(): { type: string; title: string; status: number; detail: string } {
    return { type: 'about:blank', title: TITLES[this.status], status: this.status, detail: this.message };
  }
}

/** The body of a successful answer. */
export interface Representation {
  type: string;
  body: string;
  headers?: Record<string, string>;
}

export function jsonOf(data: unknown, type = 'application/json'): Representation {
  return { type, body: JSON.stringify(data) };
}

/** Anything but an `HttpProblem` is our fault or the host's, and its message may name files or private facts. */
export function problemOf(thrown: unknown, { onError = console.error }: HandlerOptions): HttpProblem {
  if (thrown instanceof HttpProblem) return thrown;
  try {
    onError(thrown);
  } catch {
    // The caller still needs an answer.
  }
  return new HttpProblem(500, 'The request could not be answered.');
}

async function etagOf({ type, body }: Representation): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(`${type}\n${body}`));
  return `"${Array.from(new Uint8Array(digest, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('')}"`;
}

/** The weak comparison of RFC 9110, since a proxy that compresses turns `"a"` into `W/"a"`. */
function isListed(etag: string, validators: string | null): boolean {
  return validators?.trim() === '*' || validators?.match(/"[^"]*"/g)?.includes(etag) === true;
}

/** Gives `answer` its ETag, 304, HEAD, OPTIONS, 405 and error handling. A `Response` from it passes as it is. */
export function createHandler(
  options: HandlerOptions & { methods?: readonly string[]; cacheControl?: string },
  answer: (request: Request, url: URL) => Representation | Promise<Representation | Response>,
): Handler {
  const { methods = ['GET', 'HEAD'], cacheControl = 'public, max-age=0, must-revalidate' } = options;
  const allow = [...methods, 'OPTIONS'].join(', ');
  const common = new Headers(options.headers);
  if (!common.has('cache-control')) common.set('cache-control', cacheControl);
  common.set('x-content-type-options', 'nosniff');

  function headersWith(own: Record<string, string>): Headers {
    const headers = new Headers(common);
    for (const [name, value] of Object.entries(own)) headers[name === 'vary' ? 'append' : 'set'](name, value);
    return headers;
  }

  function send({ method }: Request, status: number, { type, body }: Representation, headers: Headers): Response {
    headers.set('content-type', type);
    return new Response(method === 'HEAD' ? null : body, { status, headers });
  }

  return async (request) => {
    const { method } = request;
    try {
      if (method === 'OPTIONS') return new Response(null, { status: 204, headers: headersWith({ allow }) });
      if (!methods.includes(method)) throw new HttpProblem(405, `${method} is not allowed; use ${allow}.`, { allow });
      const found = await answer(request, new URL(request.url));
      // Not `instanceof`: some servers replace the global `Response`.
      if ('status' in found) return found;
      const etag = await etagOf(found);
      const headers = headersWith({ ...found.headers, etag });
      const unchanged = method !== 'POST' && isListed(etag, request.headers.get('if-none-match'));
      return unchanged ? new Response(null, { status: 304, headers }) : send(request, 200, found, headers);
    } catch (thrown) {
      const problem = problemOf(thrown, options);
      const headers = headersWith({ ...problem.headers, 'cache-control': 'no-store' });
      return send(request, problem.status, jsonOf(problem, 'application/problem+json'), headers);
    }
  };
}
