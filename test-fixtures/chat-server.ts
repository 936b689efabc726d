import { json } from 'node:stream/consumers';
import { serve } from './server.js';

export const refusal = (status, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify({ error: { message: `Made-up error ${status}` } }),
});

export const stall = () => new Promise(() => {});

/** An OpenAI-compatible server. `reply` gets `{ model, prompt, number }` and gives the answer's text or a `refusal`. */
export async function chatServer(reply = ({ number }) => `Made-up answer ${number}.`) {
  const calls = [];
  const { origin } = await serve({
    '/v1/chat/completions': async (request) => {
      const { model, messages } = await json(request);
      const call = { model, prompt: messages.at(-1).content, number: calls.length + 1, time: performance.now() };
      calls.push(call);
      const content = await reply(call);
      if (typeof content !== 'string') return content;
      const choices = [{ index: 0, message: { role: 'assistant', content }, finish_reason: 'stop' }];
      return { headers: { 'content-type': 'application/json' }, body: JSON.stringify({ id: 'a', model, choices }) };
    },
  });
  const assistant = (name) => ({ name, provider: 'openai-compatible', baseURL: `${origin}/v1`, model: name });
  return { calls, assistant };
}
