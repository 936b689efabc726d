import { z } from 'zod';
import { isRecord } from './validation.js';

const PROVIDERS = ['openai', 'anthropic', 'google', 'perplexity', 'openai-compatible'] as const;

/** An assistant that `answerwright monitor run` asks. */
export interface AssistantConfig {
  /** What reports call it. */
  name: string;
  /** Required unless `model` is an object. */
  provider?: (typeof PROVIDERS)[number];
  /** The provider's name for the model, or any language model object of the `ai` SDK. */
  model: string | object;
  /** In place of the provider's own address. Required for `openai-compatible`. */
  baseURL?: string;
  /** The name of the environment variable that holds the key. */
  apiKeyEnv?: string;
  /** Web search is on where the provider offers it, unless this is false. */
  webSearch?: boolean;
}

/** The settings of `answerwright monitor`. */
export interface MonitorConfig {
  assistants?: readonly AssistantConfig[];
  /** What to ask, by the name of its cluster. */
  prompts?: Record<string, readonly string[]>;
  /** How often each assistant is asked each prompt in one run. The default is 3. */
  samples?: number;
  /** A SQLite file, relative to the config file, or a `postgres://` URL. The default is `.answerwright/monitor.db`. */
  database?: string;
  /** The most calls at once. The default is 4. */
  concurrency?: number;
  /** How often a call that may yet succeed is repeated. The default is 2. */
  retries?: number;
  /** The time for one call, in milliseconds. The default is 120,000. */
  timeout?: number;
  /** The most calls in one invocation, retries included. The default is 1,000. */
  maxCalls?: number;
  /** Rates from 0 to 1. A command that misses one exits with 1. */
  policy?: { maxMismatchRate?: number; minSuccessRate?: number };
}

const text = z.string().regex(/\S/, 'expected some text');
const rate = z.number().min(0).max(1, 'expected a rate from 0 to 1, such as 0.95');

const assistant = z
  .strictObject({
    name: text,
    provider: z.enum(PROVIDERS).optional(),
    model: z.union([text, z.custom<object>(isRecord)], { error: 'expected the name of a model, or a model object' }),
    baseURL: z
      .url({ protocol: /^https?$/, error: 'expected a URL such as http://127.0.0.1:11434/v1' })
      .refine((url) => !/^[^/]*\/\/[^/]*@/.test(url), 'a URL cannot hold credentials. Name the key in `apiKeyEnv`.')
      .optional(),
    apiKeyEnv: z
      .string()
      .regex(/^[a-z_]\w*$/i, 'expected the name of an environment variable, not the key itself')
      .optional(),
    apiKey: z
      .never('keys do not belong in the config. Put it in an environment variable, and name that in `apiKeyEnv`.')
      .optional(),
    webSearch: z.boolean().optional(),
  })
  .refine(({ model, provider }) => typeof model !== 'string' || provider, {
    path: ['provider'],
    error: `expected one of ${PROVIDERS.join(', ')}`,
  })
  .refine(({ model, provider, baseURL }) => typeof model !== 'string' || provider !== 'openai-compatible' || baseURL, {
    path: ['baseURL'],
    error: 'an openai-compatible assistant needs its address, such as http://127.0.0.1:11434/v1',
  });

function refuseRepeats(values: readonly string[], context: z.RefinementCtx): void {
  const seen = new Set<string>();
  for (const [index, value] of values.entries()) {
    if (seen.has(value)) context.addIssue({ code: 'custom', path: [index], message: `“${value}” is listed twice.` });
    seen.add(value);
  }
}

export const monitorSchema = z
  .strictObject({
    assistants: z.array(assistant).superRefine((assistants, context) => {
      const names = assistants.map(({ name }) => name);
      refuseRepeats(names, context);
    }),
    prompts: z.record(text, z.array(text).superRefine(refuseRepeats), {
      error: 'expected lists of prompts by cluster, such as { pricing: ["How much does it cost?"] }',
    }),
    samples: z.int().min(1).max(1000),
    database: text,
    concurrency: z.int().min(1).max(256),
    retries: z.int().min(0).max(20),
    // Node's timers fire at once beyond 2³¹ ms.
    timeout: z.int().min(1).max(86_400_000),
    maxCalls: z.int().min(1),
    policy: z.strictObject({ maxMismatchRate: rate, minSuccessRate: rate }).partial(),
  })
  .partial();
