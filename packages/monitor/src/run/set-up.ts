import { type AssistantConfig, UsageError } from '@answerwright/core';
import { reasonOf } from '@answerwright/core/internal';
import { type Assistant, createAssistant, type Environment } from '../assistants/assistant.js';

/** The limits on calls where the config sets none. */
export const DEFAULTS = { concurrency: 4, retries: 2, timeout: 120_000, maxCalls: 1000 };

/** An assistant's settings, and the assistant or the reason why it cannot be asked. */
export interface Prepared {
  config: AssistantConfig;
  assistant: Assistant | Error;
}

/** An assistant that cannot be set up fails its probes, unless none can: then there is nothing to run. */
export function setUp(configs: readonly AssistantConfig[], env: Environment): Prepared[] {
  const prepared = configs.map((config) => {
    try {
      return { config, assistant: createAssistant(config, env) };
    } catch (thrown) {
      return { config, assistant: new Error(reasonOf(thrown)) };
    }
  });
  const faults = prepared.flatMap(({ assistant }) => (assistant instanceof Error ? assistant.message : []));
  if (faults.length < prepared.length) return prepared;
  throw new UsageError(`No assistant can be asked. ${faults.join(' ')}`);
}
