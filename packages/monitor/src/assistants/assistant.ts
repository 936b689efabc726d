import type { LanguageModel } from 'ai';

/** The services that an assistant can be reached through. */
export const PROVIDERS = ['openai', 'anthropic', 'google', 'perplexity', 'openai-compatible'] as const;

export type Provider = (typeof PROVIDERS)[number];

/** One assistant, as the config describes it. */
export interface AssistantConfig {
  /** What reports call it. */
  name: string;
  /** Required, unless `model` is a model object. */
  provider?: Provider | undefined;
  /** The provider's name for the model, or any model object of the `ai` SDK. */
  model: string | Exclude<LanguageModel, string>;
  /** Replaces the provider's address. Required for `openai-compatible`. */
  baseURL?: string | undefined;
  /** The environment variable that holds the key. Each vendor has a default; `openai-compatible` has none. */
  apiKeyEnv?: string | undefined;
  /** Whether the assistant may search the web, where its provider offers that. On by default. */
  webSearch?: boolean | undefined;
}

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

/** Why an assistant gave no answer. The message holds no key, and there is no `cause` that could. */
export class AssistantError extends Error {
  override name = 'AssistantError';
  /** The same call may work later. */
  readonly retryable: boolean;
  /** How long the service asked us to wait, in milliseconds. */
  readonly retryAfter: number | undefined;
  /** No call to this assistant will work: a missing or bad key, no such model, no credit. */
  readonly fatal: boolean;

  constructor(
    message: string,
    kind: { retryable?: boolean; retryAfter?: number | undefined; fatal?: boolean } = {},
  ) {
    super(message);
    this.retryable = kind.retryable ?? false;
    this.retryAfter = kind.retryAfter;
    this.fatal = kind.fatal ?? false;
  }
}

/** Throws a fatal `AssistantError` if the config is incomplete or the key is missing. Calls nothing. */
export function createAssistant(config: AssistantConfig, env: Environment): Assistant {
  void env;
  return { name: config.name, ask: () => Promise.reject(new AssistantError('No provider yet.', { fatal: true })) };
}
