import type { AssistantConfig } from '@answerwright/core';
import { connectionOf } from './connection.js';
import { AssistantError, failureOf } from './failure.js';
import { redactorFor } from './secrets.js';
import { sortSources } from './sources.js';

export { AssistantError };

/** What one call gave. */
export interface Reply {
  /** Markdown, never empty. */
  text: string;
  model: string;
  cited: string[];
  /** Found by the assistant's search, and not cited. */
  retrieved: string[];
}

export interface Assistant {
  name: string;
  /** Makes exactly one call, and rejects only with an `AssistantError`. */
  ask(prompt: string, options?: { signal?: AbortSignal | undefined }): Promise<Reply>;
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** Some local servers leave a model's reasoning in the text. What it weighs there, it does not claim. */
const REASONING = /^\s*<think>[^]*?(?:<\/think>|$)/;

/** A model object may ignore the signal, and must not hold up the run. */
function untilAborted<Value>(call: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new Error('Aborted'));
    signal?.addEventListener('abort', abort);
    void call.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Throws a fatal `AssistantError` if the config is incomplete or the key is missing. Calls nothing. */
export function createAssistant(config: AssistantConfig, env: Environment): Assistant {
  const connection = connectionOf(config, env);
  const redact = redactorFor(connection, env);

  async function call(prompt: string, signal: AbortSignal | undefined): Promise<Reply> {
    return connection.provider === 'perplexity'
      ? (await import('./perplexity.js')).askPerplexity(connection, prompt, signal)
      : (await import('./sdk.js')).askThroughSdk(connection, prompt, signal);
  }

  return {
    name: config.name,
    async ask(prompt, { signal } = {}) {
      try {
        signal?.throwIfAborted();
        const reply = await untilAborted(call(prompt, signal), signal);
        const text = redact.answer(reply.text).replace(REASONING, '').trim();
        if (!text) throw new AssistantError('The reply was empty.', { retryable: true });
        const sources = sortSources(text, reply.cited.map(redact.answer), reply.retrieved.map(redact.answer));
        return { text, model: redact.answer(reply.model), ...sources };
      } catch (thrown) {
        throw failureOf(thrown, { signal, keyVariable: connection.keyVariable, redact: redact.message });
      }
    },
  };
}
