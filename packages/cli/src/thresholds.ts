import { type Config, UsageError } from '@answerwright/core';
import type { Outcome } from './check.js';

type Thresholds = NonNullable<Config['thresholds']>;

/** Each missed threshold, as a sentence. A flag holds for the whole run; a config's threshold for that config's files. */
export function missedThresholds({ report, sites }: Outcome, flags: Thresholds): string[] {
  const missed = misses(report.summary, flags, '');
  if (flags.maxScoreDrop !== undefined && !report.baseline) throw new UsageError('--max-score-drop needs --baseline.');
  const drops = [...sites.keys()].map(({ config }) => config.thresholds?.maxScoreDrop ?? Infinity);
  const allowed = flags.maxScoreDrop ?? Math.min(...drops);
  if (report.baseline && report.baseline.score - report.summary.score > allowed)
    missed.push(`The score fell from ${report.baseline.score} to ${report.summary.score}; it may fall by ${allowed}.`);
  for (const [{ config, root }, files] of sites) {
    const { minScore, maxWarnings } = config.thresholds ?? {};
    const pages = report.pages.filter(({ file }) => files.has(file));
    const own = {
      score: Math.floor(pages.reduce((sum, { score }) => sum + score, 0) / pages.length),
      warnings: report.findings.filter(({ file, severity }) => severity === 'warning' && files.has(file)).length,
    };
    const thresholds = {
      minScore: flags.minScore === undefined ? minScore : undefined,
      maxWarnings: flags.maxWarnings === undefined ? maxWarnings : undefined,
    };
    missed.push(...(sites.size > 1 ? misses(own, thresholds, ` in ${root}`) : misses(report.summary, thresholds, '')));
  }
  return missed;
}

function misses(
  { score, warnings }: { score: number; warnings: number },
  { minScore = 0, maxWarnings = Infinity }: Thresholds,
  where: string,
): string[] {
  return [
    ...(score < minScore ? [`The score${where} is ${score}; the minimum is ${minScore}.`] : []),
    ...(warnings > maxWarnings ? [`Warnings${where}: ${warnings}; the maximum is ${maxWarnings}.`] : []),
  ];
}
