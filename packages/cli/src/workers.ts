import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { FileResult, RunOptions } from '@answerwright/core/internal';
import type { CheckOptions } from './check.js';
import type { Planned } from './plan.js';
import type { Task, WorkerSetup } from './worker.js';

/** Each worker loads and warms up the rules for itself, which costs about as much as checking this many bytes. */
const BYTES_PER_WORKER = 12_000_000;
const MOST_WORKERS = 8;

interface Workers extends Required<Pick<RunOptions, 'delegate' | 'concurrency'>> {
  close(): Promise<void>;
}

function workersThatPay(files: readonly Planned[]): number {
  // One core is left for this thread and for V8's compiler and collector.
  const cores = Math.min(availableParallelism() - 1, MOST_WORKERS);
  if (cores < 2) return 0;
  const bytes = files.reduce(
    (sum, { saved }) => sum + ((saved && statSync(saved.path, { throwIfNoEntry: false })?.size) ?? 0),
    0,
  );
  const count = Math.min(cores, Math.floor(bytes / BYTES_PER_WORKER));
  return count < 2 ? 0 : count;
}

function canCrossThreads(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

/** Workers load the config files themselves. A config object that holds functions keeps the run on this thread. */
export async function startWorkers(
  files: readonly Planned[],
  options: CheckOptions & { cwd: string; now: Date },
): Promise<Workers | undefined> {
  const { cwd, config, preset, rules, only, now, parser, facts } = options;
  const setup: WorkerSetup = { cwd, config, preset, rules, only, now, parser, facts };
  const count = Math.min(Math.floor(options.workers ?? workersThatPay(files)), files.length);
  // A record loses its methods on the way, so only its path can cross.
  const inMemory = [facts, typeof config === 'object' ? config.facts : undefined].some(
    (record) => typeof record === 'object',
  );
  if (count < 1 || inMemory || options.fix || options.render || !canCrossThreads(setup)) return undefined;
  const { Tinypool } = await import('tinypool');
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: count, maxThreads: count });
  return {
    concurrency: count * 4,
    delegate(input, checkHere) {
      const { file, saved } = input as Planned;
      if (!saved) return checkHere();
      const task: Task = { setup, file, path: saved.path, delivery: saved.delivery?.() };
      return pool.run(task) as Promise<FileResult>;
    },
    close: () => pool.destroy(),
  };
}
