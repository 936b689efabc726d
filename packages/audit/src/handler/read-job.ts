import { HttpProblem, isRecord } from '@answerwright/core/internal';

/** What a caller asks for. A batch is answered with a list, even when it has one URL. */
export interface Job {
  mode: 'audit' | 'validate';
  urls: string[];
  batch: boolean;
}

const MOST_URLS = 50;
/** Room for a full batch of URLs of 2,048 characters. */
const MOST_BYTES = 128 * 1024;

/** Counts the bytes as they come, since Content-Length may be missing or wrong. */
async function readBody({ body, headers }: Request): Promise<string> {
  const tooLarge = new HttpProblem(413, `The body is larger than ${MOST_BYTES} bytes.`);
  if (Number(headers.get('content-length')) > MOST_BYTES) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

async function readJson(request: Request): Promise<unknown> {
  // A form on another site cannot send this type.
  if (!/^application\/json\s*(?:;|$)/i.test(request.headers.get('content-type') ?? ''))
    throw new HttpProblem(415, 'Send the body as application/json.');
  const text = await readBody(request);
  try {
    return JSON.parse(text);
  } catch {
    throw new HttpProblem(400, 'The body is not valid JSON.');
  }
}

function refuse(detail: string): never {
  throw new HttpProblem(400, detail);
}

export async function readJob(request: Request, { searchParams: query }: URL): Promise<Job> {
  if (query.getAll('url').length > 1) refuse('url: give one, or POST a batch as { "urls": […] }.');
  const data =
    request.method === 'POST'
      ? await readJson(request)
      : { url: query.get('url') ?? undefined, mode: query.get('mode') ?? undefined };
  if (!isRecord(data)) refuse('Expected an object with url or urls.');
  const { mode = 'audit', url, urls, ...rest } = data;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) refuse(`Unknown key “${unknown}”; the keys are url, urls and mode.`);
  if (mode !== 'audit' && mode !== 'validate') refuse('mode: expected audit or validate.');
  if ((url === undefined) === (urls === undefined)) refuse('Give either url or urls.');
  if (urls === undefined)
    return typeof url === 'string' ? { mode, urls: [url], batch: false } : refuse('url: expected text.');
  if (!Array.isArray(urls) || urls.length === 0 || urls.length > MOST_URLS)
    refuse(`urls: expected a list of 1 to ${MOST_URLS} URLs.`);
  const texts = urls.map((item: unknown, index) =>
    typeof item === 'string' ? item : refuse(`urls[${index}]: expected text.`),
  );
  return { mode, urls: texts, batch: true };
}
