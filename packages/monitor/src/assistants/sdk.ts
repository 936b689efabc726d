import { isRecord } from '@answerwright/core/internal';
import { generateText, type LanguageModelMiddleware, type ToolSet, wrapLanguageModel } from 'ai';
import type { Reply } from './assistant.js';
import { type Connection, fetchWithoutRedirects, type Model } from './connection.js';
import { AssistantError, cutShort } from './failure.js';
import { type Generated, sourcesOf } from './sdk-sources.js';

type SdkConnection = Exclude<Connection, { provider: 'perplexity' }>;

async function load(connection: SdkConnection): Promise<{ model: Model; tools?: ToolSet }> {
  if (!connection.provider) return { model: connection.model };
  const { provider, model, baseURL, key: apiKey, webSearch } = connection;
  const settings = { baseURL, apiKey, fetch: fetchWithoutRedirects };
  // Each provider pins its own release of the SDK's helpers, so their `Tool` types are alike but not the same.
  const searching = (tools: object): ToolSet | undefined => (webSearch ? (tools as ToolSet) : undefined);
  switch (provider) {
    case 'openai': {
      const openai = (await import('@ai-sdk/openai')).createOpenAI(settings);
      return { model: openai.responses(model), tools: searching({ web_search: openai.tools.webSearch({}) }) };
    }
    case 'anthropic': {
      const anthropic = (await import('@ai-sdk/anthropic')).createAnthropic(settings);
      return { model: anthropic(model), tools: searching({ web_search: anthropic.tools.webSearch_20250305({}) }) };
    }
    case 'google': {
      const google = (await import('@ai-sdk/google')).createGoogleGenerativeAI(settings);
      return { model: google(model), tools: searching({ google_search: google.tools.googleSearch({}) }) };
    }
    case 'openai-compatible': {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      return { model: createOpenAICompatible({ name: 'compatible', ...settings })(model) };
    }
  }
}

/** The SDK announces its warnings on standard output, where they would break `--format json`. */
function quiet(model: Model): Model {
  if (model.specificationVersion !== 'v3') return model;
  const middleware: LanguageModelMiddleware = {
    specificationVersion: 'v3',
    wrapGenerate: async ({ doGenerate }) => ({ ...(await doGenerate()), warnings: [] }),
  };
  return wrapLanguageModel({ model, middleware });
}

/** A citation splits a sentence into parts, which join as they are. Text on either side of a search does not. */
function textOf({ content }: Generated): string {
  const runs = [''];
  for (const part of content) {
    if (part.type === 'text') runs.push(`${runs.pop()}${part.text}`);
    else if (part.type === 'tool-call') runs.push('');
  }
  return runs.filter((run) => run.trim()).join('\n\n');
}

export async function askThroughSdk(
  connection: SdkConnection,
  prompt: string,
  abortSignal: AbortSignal | undefined,
): Promise<Reply> {
  const { model: loaded, tools } = await load(connection);
  const result = await generateText({ model: quiet(loaded), tools, prompt, abortSignal, maxRetries: 0 }).catch(
    (thrown: unknown) => {
      // A client can trip over JSON that passes its schema and holds no answer. The `TypeError` of `fetch` has a cause.
      if (!connection.provider || !(thrown instanceof TypeError) || thrown.cause) throw thrown;
      throw new AssistantError('The reply is not an answer in the provider’s format.', { retryable: true });
    },
  );
  const { finishReason, rawFinishReason, response } = result;
  if (finishReason === 'content-filter')
    throw new AssistantError('The provider’s content filter held the answer back.');
  if (finishReason === 'length' || rawFinishReason === 'pause_turn') throw cutShort();
  // The SDK does not pass on which version of a Gemini model answered.
  const version = isRecord(response.body) ? response.body.modelVersion : undefined;
  const model = typeof version === 'string' ? version : response.modelId;
  return { text: textOf(result), model, ...sourcesOf(result) };
}
