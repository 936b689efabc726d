import type { AssistantConfig } from '@answerwright/core';
import type { LanguageModel } from 'ai';
import type { Environment } from './assistant.js';
import { AssistantError } from './failure.js';

type Provider = NonNullable<AssistantConfig['provider']>;

/** A model object of the `ai` SDK, whose type the config cannot name. */
export type Model = Exclude<LanguageModel, string>;

interface Common {
  key: string | undefined;
  keyVariable: string | undefined;
}

/** A service and its model, with every default filled in. */
export interface Endpoint<Name extends Provider = Provider> extends Common {
  provider: Name;
  model: string;
  baseURL: string;
  webSearch: boolean;
}

export type Connection =
  { [Name in Provider]: Endpoint<Name> }[Provider] | (Common & { provider: undefined; model: Model });

// The addresses are always passed on, or the SDK would let variables such as OPENAI_BASE_URL say where a key goes.
const VENDORS: Record<Provider, { baseURL?: string; keyVariables: readonly string[] }> = {
  openai: { baseURL: 'https://api.openai.com/v1', keyVariables: ['OPENAI_API_KEY'] },
  anthropic: { baseURL: 'https://api.anthropic.com/v1', keyVariables: ['ANTHROPIC_API_KEY'] },
  google: {
    baseURL: 'https://generativelanguage.googleapis.com/v1beta',
    keyVariables: ['GOOGLE_GENERATIVE_AI_API_KEY', 'GEMINI_API_KEY'],
  },
  perplexity: { baseURL: 'https://api.perplexity.ai/v1', keyVariables: ['PERPLEXITY_API_KEY'] },
  'openai-compatible': { keyVariables: [] },
};

/** Most vendors' keys have a hyphen. Those of letters, digits and underscores are long, and mix the cases with digits. */
const isVariableName = (name: string): boolean =>
  /^[a-z_]\w*$/i.test(name) && !(name.length >= 24 && /[a-z]/.test(name) && /\d/.test(name));

/** Messages quote neither `baseURL` nor a doubtful `apiKeyEnv`: a key may have been pasted into them. */
export function connectionOf(config: AssistantConfig, env: Environment): Connection {
  const { name, provider, model, apiKeyEnv, webSearch = true } = config;
  const fault = (problem: string): AssistantError =>
    new AssistantError(`The assistant “${name}” ${problem}`, { fatal: true });

  if (typeof model !== 'string')
    return {
      provider: undefined,
      model: model as Model,
      key: apiKeyEnv && env[apiKeyEnv]?.trim(),
      keyVariable: apiKeyEnv,
    };
  if (!provider || !Object.hasOwn(VENDORS, provider))
    throw fault(`needs a \`provider\`: one of ${Object.keys(VENDORS).join(', ')}.`);

  const baseURL = (config.baseURL ?? VENDORS[provider].baseURL)?.trim().replace(/(?<!\/)\/+$/, '');
  if (!baseURL || !/^https?:\/\//i.test(baseURL) || !URL.canParse(baseURL))
    throw fault('needs a `baseURL` such as http://127.0.0.1:11434/v1.');
  const { username, password, search, hash } = new URL(baseURL);
  if (username || password || search || hash)
    throw fault('has a login, query or fragment in its `baseURL`. Remove it; a key goes in the `apiKeyEnv` variable.');

  if (apiKeyEnv !== undefined && env[apiKeyEnv] === undefined && !isVariableName(apiKeyEnv))
    throw fault('needs the name of an environment variable in `apiKeyEnv`, not the key itself.');
  const variables = apiKeyEnv === undefined ? VENDORS[provider].keyVariables : [apiKeyEnv];
  const keyVariable = variables.find((variable) => env[variable]?.trim());
  const key = keyVariable && env[keyVariable]?.trim();
  if (variables.length > 0 && !key) throw fault(`has no key: set ${variables.join(' or ')} in the environment.`);
  if (key && /[^ -~]/.test(key))
    throw fault(`cannot send the key in ${keyVariable}: it holds a line break or a character outside ASCII.`);
  return { provider, model, baseURL, webSearch, key, keyVariable };
}

/** `fetch` would carry headers such as `x-api-key` to wherever a redirect leads. */
export const fetchWithoutRedirects: typeof fetch = (input, init) => fetch(input, { ...init, redirect: 'manual' });
