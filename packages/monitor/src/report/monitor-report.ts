import { UsageError } from '@answerwright/core';
import { compareText } from '@answerwright/core/internal';
import { parseRecord } from '@answerwright/facts';
import { dayOf } from '@answerwright/facts/internal';
import type { Answer } from '../answer.js';
import { Gaps } from './gaps.js';
import { Incidents } from './incidents.js';
import { Judge } from './judge.js';
import { marksOf } from './marks.js';
import type { MonitorReport, NamedSeries, PolicyResult, Rates } from './model.js';
import type { MonitorReportOptions } from './options.js';
import { OwnSite } from './own-site.js';
import { periodFor, startsOf } from './periods.js';
import { Timeline } from './series.js';
import { Voices } from './voices.js';

const THRESHOLDS = ['maxMismatchRate', 'minSuccessRate'] as const;

/**
 * Judges answers against the record as it stood on their day, and sums them up. They must come in time order, as a
 * store gives them; an array is sorted first. They are read once and not kept, and nothing uses the network.
 */
export async function monitorReport(
  answers: Iterable<Answer> | AsyncIterable<Answer>,
  options: MonitorReportOptions,
): Promise<MonitorReport> {
  assertOptions(options);
  const record = parseRecord(options.record);
  const today = dayOf(options.now);
  const now = new Date(options.now ?? Date.now()).toISOString();
  const judge = new Judge({ ...options, record });
  const [whole, clusters, assistants] = [new Timeline(), new Map<string, Timeline>(), new Map<string, Timeline>()];
  const [incidents, gaps, voices] = [new Incidents(record), new Gaps(), new Voices(record)];
  let from: string | null = null;
  let to: string | null = null;

  for await (const given of inOrder(answers)) {
    const day = dayOf(given.at);
    if (day > today) continue;
    const answer = { ...given, at: new Date(given.at).toISOString() };
    if (to !== null && answer.at < to)
      throw new UsageError(`Answers must come in time order, but one of ${answer.at} follows one of ${to}.`);
    from ??= answer.at;
    to = answer.at;
    const judged = answer.error || !answer.text.trim() ? undefined : await judge.judge(answer, day);
    for (const timeline of [whole, timelineOf(clusters, answer.cluster), timelineOf(assistants, answer.assistant)])
      timeline.add(day, judged);
    if (judged) for (const reader of [incidents, gaps, voices]) reader.add(judged);
  }
  incidents.endDay();

  const site = new OwnSite(record, now, { incidents: incidents.ids, passages: !gaps.isEmpty });
  for await (const page of options.pages ?? []) site.add(page);

  const [first, last] = [dayOf(from ?? now), dayOf(to ?? now)];
  const period = options.period ?? periodFor(first, last);
  const starts = from === null ? [] : startsOf(first, last, period);
  const named = (timelines: Map<string, Timeline>): NamedSeries[] =>
    [...timelines]
      .sort(([a], [b]) => compareText(a, b))
      .map(([name, timeline]) => ({ name, ...timeline.series(starts, period) }));
  const series = whole.series(starts, period);
  const policy = policyResults(series.rates, options.policy);
  return {
    version: 1,
    brand: record.brand.name,
    now,
    from,
    to,
    period,
    ...series,
    clusters: named(clusters),
    assistants: named(assistants),
    voices: voices.list(series.rates.shareOfVoice),
    timeToCorrect: incidents.timeToCorrect,
    marks: starts[0] ? marksOf(record, starts[0], last) : [],
    incidents: incidents.list(site, now),
    gaps: gaps.list(site, record, now),
    pages: site.pages,
    policy,
    passed: policy.every(({ passed }) => passed !== false),
  };
}

function assertOptions({ policy, period }: MonitorReportOptions): void {
  if (period !== undefined && !['day', 'week', 'month'].includes(period))
    throw new UsageError(`period: give day, week or month, not “${period}”.`);
  for (const name of THRESHOLDS) {
    const share = policy?.[name] ?? 0;
    if (!(share >= 0 && share <= 1)) throw new UsageError(`policy.${name}: give a share from 0 to 1, not ${share}.`);
  }
}

function inOrder(answers: Iterable<Answer> | AsyncIterable<Answer>): typeof answers {
  return Array.isArray(answers)
    ? (answers as Answer[]).toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at))
    : answers;
}

function timelineOf(timelines: Map<string, Timeline>, name: string): Timeline {
  const timeline = timelines.get(name) ?? new Timeline();
  timelines.set(name, timeline);
  return timeline;
}

function policyResults({ mismatch, success }: Rates, policy: MonitorReportOptions['policy']): PolicyResult[] {
  return THRESHOLDS.flatMap((name) => {
    const threshold = policy?.[name];
    if (threshold === undefined) return [];
    const isCeiling = name === 'maxMismatchRate';
    const { value: actual } = isCeiling ? mismatch : success;
    const passed = actual === null ? null : isCeiling ? actual <= threshold : actual >= threshold;
    return { name, threshold, actual, passed };
  });
}
