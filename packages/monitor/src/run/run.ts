import { setMaxListeners } from 'node:events';
import type { MonitorConfig } from '@answerwright/core';
import { monitorSchema, parseWith } from '@answerwright/core/internal';
import type { Environment } from '../assistants/assistant.js';
import { addressOf, DEFAULT_DATABASE } from '../store/address.js';
import { openDatabase } from '../store/open.js';
import { peekProgress, type Progress, progressOf, storeProbe, takeTurn } from '../store/run-log.js';
import { Budget } from './budget.js';
import { Interview, type Session } from './interview.js';
import { planOf, type Probe } from './plan.js';
import { DEFAULTS, type Prepared, setUp } from './set-up.js';
import { Slots } from './slots.js';
import { countProbes, type RunSummary } from './summary.js';

/** The options of `runMonitor`. */
export interface RunOptions {
  /** Count the calls, and neither ask nor store. It needs no key. */
  dryRun?: boolean;
  /** Where keys are read from. The default is `process.env`. */
  env?: Environment;
  /** Hears of a wait for another run, and of a run being resumed. */
  onNotice?: (notice: string) => void;
}

/** What one invocation did with an assistant. */
type Activity = Map<string, { calls: number; errors: Set<string> }>;

/** Asks each assistant each prompt and stores every answer as it arrives. An unfinished run is resumed. */
export async function runMonitor(config: MonitorConfig, options: RunOptions = {}): Promise<RunSummary> {
  const { dryRun = false, env = process.env, onNotice } = options;
  parseWith(monitorSchema, config, ['monitor']);
  const { id, probes } = planOf(config);
  const address = addressOf(config.database ?? DEFAULT_DATABASE);
  if (dryRun) {
    const progress = await peekProgress(address, id, probes.length);
    const { pending, budget } = shareOut(config, probes, progress);
    const activity: Activity = new Map();
    for (const [name, { length }] of pending)
      activity.set(name, { calls: Math.min(length, budget.shareOf(name)), errors: new Set() });
    return { ...summarize(config, probes, progress, progress.stored.size, activity), dryRun, passed: true };
  }

  const assistants = setUp(config.assistants ?? [], env);
  // Loaded by the first call, the SDK would use up that call's time.
  await import('../assistants/sdk.js');
  const connection = await openDatabase(address, true);
  try {
    await takeTurn(connection, () => onNotice?.(`Waiting for another run on ${address.name} to end.`));
    const progress = await progressOf(connection, id, probes.length);
    const resumed = progress.stored.size;
    if (resumed > 0) onNotice?.(`Resuming a run that has ${resumed} of its ${probes.length} probes stored.`);
    const activity = await askAll(config, assistants, shareOut(config, probes, progress), async (probe, answer) => {
      await storeProbe(connection, progress, probe.position, answer);
      progress.stored.set(probe.position, answer.error === undefined);
    });
    return summarize(config, probes, progress, resumed, activity);
  } finally {
    await connection.close();
  }
}

interface Shares {
  pending: Map<string, Probe[]>;
  budget: Budget;
}

function shareOut(config: MonitorConfig, probes: readonly Probe[], { stored }: Progress): Shares {
  const pending = new Map((config.assistants ?? []).map(({ name }): [string, Probe[]] => [name, []]));
  for (const probe of probes) if (!stored.has(probe.position)) pending.get(probe.assistant.name)?.push(probe);
  const needs = new Map([...pending].map(([name, { length }]) => [name, length]));
  return { pending, budget: new Budget(config.maxCalls ?? DEFAULTS.maxCalls, needs) };
}

async function askAll(
  config: MonitorConfig,
  assistants: readonly Prepared[],
  { pending, budget }: Shares,
  store: Session['store'],
): Promise<Activity> {
  const { concurrency = DEFAULTS.concurrency, retries = DEFAULTS.retries, timeout = DEFAULTS.timeout } = config;
  const halt = new AbortController();
  setMaxListeners(0, halt.signal);
  const names = assistants.map((each) => each.config.name);
  const shared = { concurrency, retries, timeout, budget, halt, slots: new Slots(concurrency, names) };
  const activity: Activity = new Map();
  const interviews = assistants.map(async ({ config: { name }, assistant }) => {
    const errors = new Set<string>();
    const interview = new Interview(name, assistant, {
      ...shared,
      store(probe, answer) {
        if (answer.error !== undefined) errors.add(answer.error);
        return store(probe, answer);
      },
    });
    await interview.conduct(pending.get(name) ?? []);
    activity.set(name, { calls: interview.calls, errors });
  });
  await Promise.all(interviews);
  halt.signal.throwIfAborted();
  return activity;
}

function summarize(
  { assistants: configs = [], policy, retries = DEFAULTS.retries, maxCalls = DEFAULTS.maxCalls }: MonitorConfig,
  probes: readonly Probe[],
  { stored }: Progress,
  resumed: number,
  activity: Activity,
): RunSummary {
  const assistants = configs.map(({ name }) => {
    const { calls = 0, errors = [] } = activity.get(name) ?? {};
    const own = probes.filter(({ assistant }) => assistant.name === name);
    return { name, ...countProbes(own, stored, calls), errors: [...errors] };
  });
  const calls = assistants.reduce((sum, assistant) => sum + assistant.calls, 0);
  const counts = countProbes(probes, stored, calls);
  const successRate = stored.size > 0 ? counts.answered / stored.size : null;
  const least = policy?.minSuccessRate;
  return {
    version: 1,
    dryRun: false,
    ...counts,
    resumed,
    maxCalls: Math.min(maxCalls, (probes.length - resumed) * (retries + 1)),
    successRate,
    passed: least === undefined ? counts.answered > 0 : (successRate ?? 0) >= least,
    assistants,
  };
}
