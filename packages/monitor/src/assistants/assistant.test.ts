import { inspect } from 'node:util';
import { createAnthropic } from '@ai-sdk/anthropic';
import { describe, expect, test, vi } from 'vitest';
import { serve } from '../../../../test-fixtures/server.js';
import { CITED, FOUND, reply, service, WIRE } from '../../../../test-fixtures/wire-formats.js';
import { AssistantError, createAssistant } from '../../dist/assistants/assistant.js';

const KEY = 'sk-made-up/0123456789abcdefghij';
const PROMPT = 'How much does Tidewater cost?';
const TEXT = 'Tidewater costs $29 a month.';

async function ask(provider, respond, { config = {}, env = { [WIRE[provider].keyVariable]: KEY }, signal } = {}) {
  const server = await service(provider, respond);
  const outcome = await createAssistant({ ...server.config, ...config }, env)
    .ask(PROMPT, { signal })
    .catch((error) => error);
  expect(server.requests).toHaveLength(1);
  return { outcome, request: server.requests[0], body: server.bodies[0] };
}

describe.each(Object.entries(WIRE))('%s', (provider, wire) => {
  test('sends the prompt and the key, and tells cited from retrieved', async () => {
    const text = TEXT + (wire.citation ?? '');
    const { outcome, request, body } = await ask(provider, reply(wire.answer(text)));
    expect(outcome).toEqual({ text, model: 'answered-by', cited: [CITED], retrieved: [FOUND], ...wire.sources });
    expect(request.path).toBe(wire.path);
    expect(request.headers[wire.keyHeader]).toContain(KEY);
    expect(JSON.stringify(body)).toContain(PROMPT);
    if (wire.searchTool) expect(JSON.stringify(body)).toContain(wire.searchTool);
  });

  test('offers no search when it is off', async () => {
    const { body } = await ask(provider, reply(wire.answer(TEXT)), { config: { webSearch: false } });
    expect(body.tools).toBeUndefined();
  });

  test.each([
    ['throttling', reply(wire.error('Slow down'), 429, { 'retry-after': '7' }), { retryable: true, retryAfter: 7000 }],
    ['an outage', reply(wire.error('Busy'), 529), { retryable: true, message: 'The service failed (HTTP 529): Busy' }],
    ['a gateway’s page', { status: 502, body: '<h1>Bad gateway</h1>' }, { retryable: true }],
    ['a bad key', reply(wire.error('No'), 401), { fatal: true, message: expect.stringContaining(wire.keyVariable) }],
    ['no such model', reply(wire.error('No'), 404), { fatal: true }],
    [
      'a refused prompt',
      reply(wire.error('Too long'), 400),
      { message: 'The request was refused (HTTP 400): Too long' },
    ],
    ['an empty answer', reply(wire.answer(' ')), { retryable: true, message: 'The reply was empty.' }],
    ['an empty body', { body: '' }, { retryable: true }],
    ['another format', reply({ hello: 'there' }), { retryable: true }],
    ['a cut answer', reply(wire.answer('It costs $2', true)), { message: expect.stringContaining('cut short') }],
    ['a dropped connection', (_, response) => void response.destroy(), { retryable: true }],
    [
      'a connection dropped midway',
      (_, response) => void response.writeHead(200).write('{"id":', () => response.destroy()),
      { retryable: true },
    ],
  ])('classifies %s after one call', async (_, respond, expected) => {
    const { outcome } = await ask(provider, respond);
    expect(outcome).toBeInstanceOf(AssistantError);
    expect({ ...outcome, message: outcome.message }).toMatchObject({ retryable: false, fatal: false, ...expected });
  });

  test.each([false, true])('hangs up on a stall (after the headers: %s)', async (started) => {
    const timeout = new AbortController();
    const abort = () => timeout.abort(new DOMException('Late', 'TimeoutError'));
    let closed;
    const stall = (_, response) => {
      closed = new Promise((resolve) => response.on('close', resolve));
      if (started) response.writeHead(200).write('{', () => setTimeout(abort, 20));
      else abort();
    };
    const { outcome } = await ask(provider, stall, { signal: timeout.signal });
    expect(outcome).toMatchObject({ retryable: true, message: 'No answer came in time.' });
    await closed;
  });

  test('keeps an echoed key out of errors and answers', async () => {
    const echo = `Got ${KEY}, or ${KEY.slice(0, 24)}…, at https://log.example/?key=${encodeURIComponent(KEY)}`;
    for (const respond of [reply(wire.error(echo), 401), { status: 500, body: echo }, reply(wire.answer(echo))]) {
      const shown = inspect((await ask(provider, respond)).outcome, { depth: 9, showHidden: true });
      expect(shown).toContain('Got [key]');
      expect(shown).not.toContain('0123456789');
    }
  });

  test('does not take the key along a redirect', async () => {
    const elsewhere = await serve();
    const { outcome } = await ask(provider, { status: 307, headers: { location: elsewhere.url } });
    expect(outcome).toMatchObject({ fatal: true, message: expect.stringContaining('redirects') });
    expect(elsewhere.requests).toEqual([]);
  });

  test('names a missing key', async () => {
    const { config } = await service(provider, {});
    expect(() => createAssistant(config, { [wire.keyVariable]: ' ' })).toThrow(`has no key: set ${wire.keyVariable}`);
  });
});

test('a compatible endpoint gets no vendor’s key', async () => {
  vi.stubEnv('OPENAI_API_KEY', KEY);
  const respond = reply(WIRE['openai-compatible'].answer(TEXT));
  const { request } = await ask('openai-compatible', respond, { config: { apiKeyEnv: undefined }, env: process.env });
  vi.unstubAllEnvs();
  expect(JSON.stringify(request.headers)).not.toContain(KEY);
  expect(request.headers.authorization).toBeUndefined();
});

test('reasoning is no part of an answer, and a placeholder key is only a word', async () => {
  const respond = reply(WIRE['openai-compatible'].answer('<think>It may be $24.</think>\nIt runs on ollama.'));
  const { outcome } = await ask('openai-compatible', respond, { env: { LOCAL_KEY: 'ollama' } });
  expect(outcome.text).toBe('It runs on ollama.');
});

test.each([
  ['openai', 429, { error: { message: 'Check your plan', code: 'insufficient_quota' } }, { fatal: true }],
  ['openai', 400, WIRE.openai.error("The requested model 'gpt-0' does not exist."), { fatal: true }],
  ['anthropic', 400, WIRE.anthropic.error('Your credit balance is too low'), { fatal: true }],
  ['google', 400, WIRE.google.error('Bad', [{ reason: 'API_KEY_INVALID' }]), { fatal: true }],
  ['google', 429, WIRE.google.error('Quota', [{ retryDelay: '12.5s' }]), { retryable: true, retryAfter: 12_500 }],
  ['perplexity', 200, { status: 'failed', output: [], error: { message: 'Search is down' } }, { retryable: true }],
])('reads the body of %s’s status %i', async (provider, status, body, expected) => {
  expect((await ask(provider, reply(body, status))).outcome).toMatchObject(expected);
});

test('text before a search is a paragraph of its own, and the SDK prints nothing', async () => {
  const printed = [vi.spyOn(console, 'info'), vi.spyOn(console, 'warn')];
  const answer = WIRE.anthropic.answer(TEXT);
  answer.content.unshift({ type: 'text', text: 'I will look it up.' });
  const { outcome } = await ask('anthropic', reply(answer), { config: { model: 'a-model-of-next-year' } });
  expect(outcome.text).toBe(`I will look it up.\n\n${TEXT}`);
  expect(printed.flatMap((spy) => spy.mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

test.each([
  ['It is $29.[web:2]', [CITED]],
  ['It is $29 [1, 2].', [FOUND, CITED]],
  ['It is $29.[2][9]', [CITED]],
  ['Read `plans[1]`.', []],
])('Perplexity’s markers in “%s”', async (text, cited) => {
  const { outcome, body } = await ask('perplexity', reply(WIRE.perplexity.answer(text)), { config: { model: 'fast' } });
  expect(outcome.cited).toEqual(cited);
  expect(body).toEqual({ preset: 'fast', input: PROMPT });
});

test('a model object is asked as it is, and its key is masked too', async () => {
  const { config } = await service('anthropic', reply(WIRE.anthropic.answer(`${TEXT} ${KEY}`)));
  const model = createAnthropic({ baseURL: config.baseURL, apiKey: KEY })(config.model);
  expect(await createAssistant({ name: 'own', model }, { OWN_API_KEY: KEY }).ask(PROMPT)).toEqual({
    text: `${TEXT} [key]`,
    model: 'answered-by',
    cited: [CITED],
    retrieved: [FOUND],
  });
});

test.each([
  [() => ({ provider: undefined }), {}, 'needs a `provider`'],
  [({ baseURL }) => ({ baseURL: baseURL.replace('http://', '') }), {}, 'needs a `baseURL`'],
  [({ baseURL }) => ({ baseURL: `${baseURL}?key=${KEY}` }), {}, 'has a login, query or fragment'],
  [() => ({ apiKeyEnv: KEY }), {}, 'not the key itself'],
  [() => ({}), { LOCAL_KEY: `${KEY}\nmore` }, 'holds a line break'],
])('refuses bad setting %# without quoting a key', async (change, env, message) => {
  const { config } = await service('openai-compatible', {});
  const create = () => createAssistant({ ...config, ...change(config) }, env);
  expect(create).toThrow(message);
  expect(create).not.toThrow(KEY);
});
