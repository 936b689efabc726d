// Perplexity's Agent API. Its provider for `ai` 6 still speaks the retired Sonar API, and the newer one needs Node 22.
// The reply's shape is that of @ai-sdk/perplexity 5.0.42.
import { z } from 'zod';
import type { Reply } from './assistant.js';
import { type Endpoint, fetchWithoutRedirects } from './connection.js';
import { cutShort, type Refusal } from './failure.js';

const pages = z.array(z.object({ id: z.number().nullish(), url: z.string().nullish() })).nullish();
const replySchema = z.object({
  model: z.string().nullish(),
  status: z.string().nullish(),
  output: z.array(z.unknown()),
});
const itemSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('message'),
    content: z.array(z.object({ text: z.string().nullish(), annotations: pages })),
  }),
  z.object({ type: z.literal('search_results'), results: pages }),
  z.object({ type: z.literal('fetch_url_results'), contents: pages }),
]);

/** `[2]`, `[web:2]` and `[1, 2]`. */
const MARKER = /\[(?:web:)?\d+(?:, ?(?:web:)?\d+)*\]/g;
const CODE = /```[^]*?```|`[^`\n]*`/g;

/** A model's name has its maker in front, as in `perplexity/sonar`. Any other name is a preset, with its own tools. */
function requestOf({ model, webSearch }: Endpoint, input: string): object {
  const preset = !model.includes('/') && model !== 'sonar';
  const choice = preset ? { preset: model } : { model: model === 'sonar' ? 'perplexity/sonar' : model };
  if (!webSearch) return { ...choice, input, ...(preset && { max_tool_calls: 0 }) };
  // A model that is only offered the search often answers without it, which Perplexity's own product never does.
  return { ...choice, input, ...(!preset && { tools: [{ type: 'web_search' }], tool_choice: { type: 'web_search' } }) };
}

function parse(body: string): z.infer<typeof replySchema> | undefined {
  try {
    return replySchema.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

export async function askPerplexity(
  endpoint: Endpoint,
  prompt: string,
  signal: AbortSignal | undefined,
): Promise<Reply> {
  const response = await fetchWithoutRedirects(`${endpoint.baseURL.replace(/\/v1$/, '')}/v1/agent`, {
    method: 'POST',
    headers: { authorization: `Bearer ${endpoint.key}`, 'content-type': 'application/json' },
    body: JSON.stringify(requestOf(endpoint, prompt)),
    signal,
  });
  const responseBody = await response.text();
  const reply = response.ok ? parse(responseBody) : undefined;
  if (reply?.status === 'incomplete') throw cutShort();
  if (!reply || (reply.status ?? 'completed') !== 'completed') {
    const responseHeaders = Object.fromEntries(response.headers);
    const refusal: Refusal = { statusCode: response.status, responseHeaders, responseBody };
    throw Object.assign(new Error('Perplexity gave no answer.'), refusal);
  }

  const items = reply.output.flatMap((item) => itemSchema.safeParse(item).data ?? []);
  const messages = items.flatMap((item) => (item.type === 'message' ? [item.content] : []));
  const results = items.flatMap((item) => (item.type === 'search_results' && item.results) || []);
  const fetched = items.flatMap((item) => (item.type === 'fetch_url_results' && item.contents) || []);
  const text = messages.map((parts) => parts.map((part) => part.text ?? '').join('')).join('\n\n');
  const numbered = new Map(results.map((result, index) => [result.id ?? index + 1, result]));
  const markers = text.replace(CODE, '').match(MARKER)?.join().match(/\d+/g) ?? [];
  const cited = [
    ...markers.flatMap((marker) => numbered.get(Number(marker)) ?? []),
    ...messages.flat().flatMap(({ annotations }) => annotations ?? []),
  ];
  return {
    text,
    model: reply.model ?? endpoint.model,
    cited: cited.flatMap(({ url }) => url ?? []),
    retrieved: [...results, ...fetched].flatMap(({ url }) => url ?? []),
  };
}
