import { dirname, resolve } from 'node:path';
import { Engine, joinSurveys } from '@answerwright/audit/internal';
import { UsageError } from '@answerwright/core';
import { type FileGroup, type FileResult, finishRun } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { configsFor, type Outcome } from '../check.js';
import { readJson } from '../files.js';
import { findFiles } from '../find-files.js';
import type { Build } from './changed.js';
import { fingerprintOf } from './fingerprint.js';
import { type GateOptions, openGate } from './gate.js';
import { assertWhole, readShard } from './shard.js';

/** Joins the outputs of shards and runs the site rules. It needs the config and the record, but not the pages. */
export async function mergeShards(
  inputs: readonly string[],
  given: GateOptions & { cwd: string; onNotice(notice: string): void },
): Promise<Outcome> {
  const { cwd } = given;
  const kinds = {
    accepts: (path: string) => /\.json$/i.test(path) || inputs.some((input) => resolve(cwd, input) === path),
    names: 'JSON',
  };
  // Each input is expanded by itself, so that a file which is named twice is seen twice.
  const shards = inputs
    .flatMap((input) => findFiles([input], cwd, kinds))
    .map((path) => ({
      ...readJson(path, relativePath(cwd, path), 'a shard', readShard),
      name: relativePath(cwd, path),
    }))
    .sort((a, b) => a.index - b.index);
  const [first] = shards;
  if (!first) throw new UsageError('There is no shard to merge.');
  assertWhole(shards);

  const options = { ...first.options, ...given, now: new Date(first.now) };
  const configs = configsFor(options);
  const gate = await openGate(options);
  const engine = new Engine({ ...options, anchorsBefore: gate.anchorsBefore });
  const groups = new Map<FileGroup, FileResult[]>();
  const sites: Outcome['sites'] = new Map();
  const builds: Build[] = [];
  for (const [at, { folder, built, fingerprint }] of first.sites.entries()) {
    const config = await configs.nearest(resolve(cwd, folder));
    if ((await fingerprintOf(config, options)).value !== fingerprint)
      throw new UsageError(
        `The config or record for ${folder || '.'} is not the one that the shards ran with. Merge in the same folder of the same checkout.`,
      );
    const parts = shards.flatMap((shard) => shard.sites[at] ?? []);
    const survey = joinSurveys(parts.map((part) => part.survey));
    const results = parts.flatMap((part) => part.results);
    if (results.length === 0) continue;
    groups.set(
      engine.groupOf(config.settingsFor(''), () => Promise.resolve(survey)),
      results,
    );
    if (built) builds.push({ folder: resolve(cwd, folder), root: survey.root });
    for (const { file } of results) {
      const own = await configs.nearest(dirname(resolve(cwd, file)));
      sites.set(own, (sites.get(own) ?? new Set<string>()).add(file));
    }
  }
  const result = await finishRun(groups, options.now);
  const report = gate.narrow(engine.report(result), {
    ...options,
    paths: first.paths,
    files: result.files,
    sites,
    builds,
  });
  return { report, sites, now: options.now };
}
