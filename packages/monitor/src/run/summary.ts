import type { Probe } from './plan.js';

/** Where the probes of a run stand. A resumed run counts those of earlier invocations too. */
export interface RunCounts {
  probes: number;
  answered: number;
  failed: number;
  /** Not asked yet, because of the cap or because this is a dry run. */
  remaining: number;
  /** The calls of this invocation, retries included. In a dry run, those it would make if none failed. */
  calls: number;
}

/** What `runMonitor` did, and what `monitor run --format json` prints. */
export interface RunSummary extends RunCounts {
  version: 1;
  dryRun: boolean;
  /** How many probes an unfinished run had stored already. */
  resumed: number;
  /** The most calls that this invocation could make, with every retry, under the cap. */
  maxCalls: number;
  /** Answered probes over stored ones, or null if there are none. */
  successRate: number | null;
  /** Whether that meets `policy.minSuccessRate`. With no policy, one answer is enough. */
  passed: boolean;
  /** `errors` has the distinct causes of this invocation's failures. */
  assistants: (RunCounts & { name: string; errors: string[] })[];
}

export function countProbes(probes: readonly Probe[], stored: ReadonlyMap<number, boolean>, calls: number): RunCounts {
  const having = (outcome?: boolean): number =>
    probes.filter(({ position }) => stored.get(position) === outcome).length;
  return { probes: probes.length, answered: having(true), failed: having(false), remaining: having(undefined), calls };
}
