import type { Engine, SiteGroup, Survey } from '@answerwright/audit/internal';
import { UsageError } from '@answerwright/core';
import { compareFindings, type FileGroup, type FileResult, isRecord, parseWith } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { Report } from '@answerwright/report';
import { z } from 'zod';
import type { CheckOptions } from '../check.js';
import type { Home, Planned } from '../plan.js';
import { version } from '../version.js';
import { fingerprintOf, hashOf } from './fingerprint.js';

/** What `merge` needs of one part of a run. It is only read by the release that wrote it. */
export interface Shard {
  index: number;
  count: number;
  release: string;
  /** The same in all shards of one run. */
  plan: string;
  paths: readonly string[];
  now: string;
  options: Pick<CheckOptions, 'config' | 'preset' | 'rules' | 'only' | 'parser' | 'facts'>;
  sites: { folder: string; built: boolean; fingerprint: string; survey: Survey; results: FileResult[] }[];
}

function parseShardFlag(written: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(written) ? written.split('/').map(Number) : [];
  if (index < 1 || index > count) throw new UsageError(`--shard: write it as i/n, from 1/4 to 4/4, not “${written}”.`);
  return { index, count };
}

/** Neighbouring files are alike in size, so dealing them out in turn balances the shards. */
export function filesOfShard(files: readonly Planned[], written: string): Planned[] {
  const { index, count } = parseShardFlag(written);
  return files.filter((_, at) => at % count === index - 1);
}

interface Checked {
  paths: readonly string[];
  /** Those of all shards. */
  files: readonly Planned[];
  groups: Map<FileGroup, FileResult[]>;
  homes: ReadonlyMap<FileGroup, Home>;
}

type ShardOptions = CheckOptions & { cwd: string; now: Date; shard: string };

/** A shard reports its files' own findings. Rules about the whole site wait for `merge`. */
export async function reportOfShard(engine: Engine, checked: Checked, given: ShardOptions): Promise<Report> {
  const shard = await packShard(checked, given);
  const files = [...checked.groups.values()].flat();
  const findings = files.flatMap((result) => result.findings).sort(compareFindings);
  return Object.assign(engine.report({ files, findings }), { shard });
}

async function packShard({ paths, files, groups, homes }: Checked, given: ShardOptions): Promise<Shard> {
  const { cwd, now, config, preset, rules, only, parser, facts } = given;
  const sites: Shard['sites'] = [];
  const plan = [
    JSON.stringify([given.site, given.host, given.external, given.render]),
    ...files.map(({ file }) => file),
  ];
  for (const [group, home] of homes) {
    const results = groups.get(group) ?? [];
    const { value: fingerprint } = await fingerprintOf(home.config, given);
    const survey = await (group as SiteGroup).survey(results);
    sites.push({ folder: relativePath(cwd, home.folder), built: home.built, fingerprint, survey, results });
    plan.push(fingerprint);
  }
  const options = { config, preset, rules, only, parser, facts };
  return {
    ...parseShardFlag(given.shard),
    release: version,
    plan: hashOf(plan.join('\n')),
    paths,
    now: now.toISOString(),
    options,
    sites,
  };
}

const schema = z.looseObject({
  index: z.int(),
  count: z.int(),
  plan: z.string(),
  paths: z.array(z.string()),
  now: z.string(),
  options: z.looseObject({}),
  sites: z.array(z.looseObject({ folder: z.string(), survey: z.looseObject({}), results: z.array(z.unknown()) })),
});

export function readShard(report: unknown): Shard {
  const shard = isRecord(report) ? report.shard : undefined;
  if (!isRecord(shard)) throw new UsageError('it was not written by `check --shard`.');
  if (shard.release !== version)
    throw new UsageError(`release ${String(shard.release)} wrote it, and this is ${version}.`);
  parseWith(schema, shard, ['shard']);
  return shard as unknown as Shard;
}

/** Throws unless these are all the shards of one run, each once. */
export function assertWhole(shards: readonly (Shard & { name: string })[]): void {
  const names = new Map<number, string>();
  const [first] = shards;
  for (const { name, index, count, plan } of shards) {
    if (count !== first?.count)
      throw new UsageError(`${name} is one of ${count} shards, but ${first?.name} is one of ${first?.count}.`);
    if (plan !== first.plan)
      throw new UsageError(
        `${name} and ${first.name} are from different runs: their files, flags, config or record differ.`,
      );
    if (names.has(index))
      throw new UsageError(`Shard ${index}/${count} is given twice: ${names.get(index)} and ${name}.`);
    names.set(index, name);
  }
  const count = first?.count ?? 0;
  if (names.size === count) return;
  const missing = Array.from({ length: Math.min(count, names.size + 10) }, (_, at) => at + 1).filter(
    (index) => !names.has(index),
  );
  throw new UsageError(
    `${count - names.size === 1 ? 'A shard is' : `${count - names.size} shards are`} missing: ${missing.map((index) => `${index}/${count}`).join(', ')}.`,
  );
}
