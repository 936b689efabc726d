import { UsageError } from '@answerwright/core';
import { type GoldenRecord, parseRecord } from '@answerwright/facts';
import { Configs, type LoadedConfig } from '../configs.js';

/** The flags of the `facts` commands. */
export interface FactsFlags {
  facts?: string;
  config?: string;
  format: 'pretty' | 'json';
  now?: string;
  locale?: string;
  output?: string;
}

/** The record that the flags name, or else the config nearest to a folder. */
export async function openRecord(
  flags: FactsFlags,
  folder = process.cwd(),
): Promise<{ record: GoldenRecord; config: LoadedConfig; configs: Configs }> {
  const configs = new Configs(process.cwd(), { facts: flags.facts }, flags.config);
  const config = await configs.nearest(folder);
  const record = config.settingsFor('').facts?.();
  if (!record) throw new UsageError('There is no record: pass --facts <path>, or set `facts` in the config.');
  return { record: parseRecord(record), config, configs };
}
