import { json } from 'node:stream/consumers';
import { serve } from './server.js';

export const CITED = 'https://tidewater.example/pricing';
export const FOUND = 'https://reviews.example/tidewater';

export const reply = (body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(body),
});

const redirect = (id) => `https://vertexaisearch.cloud.google.com/grounding-api-redirect/${id}`;

/** Scripted replies in each provider's format. Each that can search found `CITED` and `FOUND`, and cites the first. */
export const WIRE = {
  openai: {
    model: 'gpt-5',
    path: '/v1/responses',
    keyVariable: 'OPENAI_API_KEY',
    keyHeader: 'authorization',
    searchTool: '"type":"web_search"',
    error: (message) => ({ error: { message, type: 'invalid_request_error', param: null, code: null } }),
    answer: (text, cut) => ({
      id: 'resp_1',
      created_at: 1_790_000_000,
      model: 'answered-by',
      incomplete_details: cut ? { reason: 'max_output_tokens' } : null,
      output: [
        {
          type: 'web_search_call',
          id: 'ws_1',
          status: 'completed',
          action: { type: 'search', query: 'tidewater', sources: [FOUND, CITED].map((url) => ({ type: 'url', url })) },
        },
        {
          type: 'message',
          role: 'assistant',
          id: 'msg_1',
          content: [
            {
              type: 'output_text',
              text,
              annotations: [
                {
                  type: 'url_citation',
                  url: `${CITED}?utm_source=openai`,
                  title: 'Pricing',
                  start_index: 0,
                  end_index: 9,
                },
              ],
            },
          ],
        },
      ],
      usage: { input_tokens: 9, output_tokens: 9 },
    }),
  },
  anthropic: {
    model: 'claude-sonnet-4-5',
    path: '/v1/messages',
    keyVariable: 'ANTHROPIC_API_KEY',
    keyHeader: 'x-api-key',
    searchTool: '"type":"web_search_20250305"',
    error: (message) => ({ type: 'error', error: { type: 'api_error', message } }),
    answer: (text, cut) => ({
      type: 'message',
      id: 'msg_1',
      model: 'answered-by',
      content: [
        { type: 'server_tool_use', id: 'srvtoolu_1', name: 'web_search', input: { query: 'tidewater' } },
        {
          type: 'web_search_tool_result',
          tool_use_id: 'srvtoolu_1',
          content: [FOUND, CITED].map((url) => ({
            type: 'web_search_result',
            url,
            title: 'A page',
            encrypted_content: 'e',
            page_age: null,
          })),
        },
        { type: 'text', text: text.slice(0, 12) },
        {
          type: 'text',
          text: text.slice(12),
          citations: [
            {
              type: 'web_search_result_location',
              url: CITED,
              title: 'Pricing',
              cited_text: '$29',
              encrypted_index: 'i',
            },
          ],
        },
      ],
      stop_reason: cut ? 'max_tokens' : 'end_turn',
      usage: { input_tokens: 9, output_tokens: 9 },
    }),
  },
  google: {
    model: 'gemini-2.5-flash',
    path: '/v1/models/gemini-2.5-flash:generateContent',
    keyVariable: 'GOOGLE_GENERATIVE_AI_API_KEY',
    keyHeader: 'x-goog-api-key',
    searchTool: '"googleSearch"',
    sources: { cited: ['https://tidewater.example/'], retrieved: ['https://reviews.example/'] },
    error: (message, details) => ({ error: { code: 400, message, status: 'INVALID_ARGUMENT', details } }),
    answer: (text, cut) => ({
      modelVersion: 'answered-by',
      candidates: [
        {
          content: { role: 'model', parts: [{ text }] },
          finishReason: cut ? 'MAX_TOKENS' : 'STOP',
          groundingMetadata: {
            groundingChunks: [
              { web: { uri: redirect('a'), title: 'reviews.example' } },
              { web: { uri: redirect('b'), title: 'tidewater.example' } },
            ],
            groundingSupports: [{ segment: { endIndex: 9, text }, groundingChunkIndices: [1] }],
          },
        },
      ],
    }),
  },
  perplexity: {
    model: 'perplexity/sonar',
    path: '/v1/agent',
    keyVariable: 'PERPLEXITY_API_KEY',
    keyHeader: 'authorization',
    searchTool: '"tool_choice":{"type":"web_search"}',
    citation: '[2]',
    error: (message) => ({ error: { message, type: 'invalid_request' } }),
    answer: (text, cut) => ({
      id: 'resp_1',
      object: 'response',
      model: 'answered-by',
      status: cut ? 'incomplete' : 'completed',
      output: [
        {
          type: 'search_results',
          queries: ['tidewater'],
          results: [FOUND, CITED].map((url, at) => ({ id: at + 1, url, title: 'A page' })),
        },
        { type: 'finance_results', results: 'of another shape' },
        { type: 'message', role: 'assistant', content: [{ type: 'output_text', text, annotations: [] }] },
      ],
    }),
  },
  'openai-compatible': {
    model: 'llama3',
    path: '/v1/chat/completions',
    apiKeyEnv: 'LOCAL_KEY',
    keyVariable: 'LOCAL_KEY',
    keyHeader: 'authorization',
    citation: ` See [the prices](${CITED}), not \`${FOUND}\`.`,
    sources: { cited: [CITED], retrieved: [] },
    error: (message) => ({ error: { message } }),
    answer: (content, cut) => ({
      id: 'chat_1',
      model: 'answered-by',
      choices: [{ index: 0, message: { role: 'assistant', content }, finish_reason: cut ? 'length' : 'stop' }],
    }),
  },
};

/** A loopback service that gives `respond`, or what that returns, and the config of an assistant that asks it. */
export async function service(provider, respond) {
  const bodies = [];
  const server = await serve({
    '*': async (request, response) => {
      bodies.push(await json(request));
      return typeof respond === 'function' ? respond(bodies.at(-1), response) : respond;
    },
  });
  const { model, apiKeyEnv } = WIRE[provider];
  return { ...server, bodies, config: { name: 'probe', provider, model, apiKeyEnv, baseURL: `${server.origin}/v1` } };
}
