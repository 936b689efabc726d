import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { addressOf, type Address, DEFAULT_DATABASE } from '@answerwright/monitor/internal';
import { type MonitorConfig, UsageError } from '@answerwright/core';
import { Configs, type LoadedConfig } from '../configs.js';

/** The config that the flags name or else the nearest, its `monitor` key, and where that keeps the answers. */
export async function openMonitorConfig(flags: {
  config?: string;
}): Promise<{ config: LoadedConfig; monitor: MonitorConfig; database: Address }> {
  const config = await new Configs(process.cwd(), {}, flags.config).nearest(process.cwd());
  const monitor = config.config.monitor ?? {};
  return { config, monitor, database: addressOf(monitor.database ?? DEFAULT_DATABASE, config.root) };
}

/** Refuses an `--output` that would replace the stored answers. */
export function assertNotDatabase(output: string | undefined, database: Address): void {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  if (output && database.dialect === 'sqlite' && real(output) === real(database.target))
    throw new UsageError(`--output: ${output} is the database. Name another file.`);
}
