// Preloaded into each measured process, to report its CPU time (all threads) and peak memory as it ends.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

export function record(figure) {
  writeSync(3, `${JSON.stringify(figure)}\n`);
}

export function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

if (isMainThread) {
  process.on('exit', () => record({ name: process.env.SIDE, ms: cpuMs(), mb: process.resourceUsage().maxRSS / 1024 }));
}
