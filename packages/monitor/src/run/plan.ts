import { type AssistantConfig, type MonitorConfig, UsageError } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';
import { digest } from '../store/rows.js';

/** One prompt, to be put to one assistant once. */
export interface Probe {
  position: number;
  assistant: AssistantConfig;
  cluster: string;
  prompt: string;
}

export function modelName({ model }: AssistantConfig): string {
  if (typeof model === 'string') return model;
  return isRecord(model) && typeof model.modelId === 'string' ? model.modelId : 'unknown';
}

/** Every probe of a run, and an id that changes when they do. A run that is cut short has asked broadly, not deeply. */
export function planOf({ assistants = [], prompts = {}, samples = 3 }: MonitorConfig): { id: string; probes: Probe[] } {
  const questions = Object.entries(prompts).flatMap(([cluster, list]) => list.map((prompt) => ({ cluster, prompt })));
  if (assistants.length === 0) throw new UsageError('There is no one to ask: set `monitor.assistants` in the config.');
  if (questions.length === 0) throw new UsageError('There is nothing to ask: set `monitor.prompts` in the config.');
  const round = questions.flatMap((question) => assistants.map((assistant) => ({ assistant, ...question })));
  const probes = Array.from({ length: samples }, () => round)
    .flat()
    .map((probe, position) => ({ ...probe, position }));
  const id = digest([assistants.map((assistant) => [assistant.name, modelName(assistant)]), questions, samples]);
  return { id, probes };
}
