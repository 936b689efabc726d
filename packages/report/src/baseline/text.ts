// The baseline as a file: JSON with one sorted line for each page, so that diffs are short and merges rarely clash.
import { UsageError } from '@answerwright/core';
import { compareText, isRecord, parseWith } from '@answerwright/core/internal';
import { z } from 'zod';
import { add, type Baseline, emptyBaseline, keyOf, ruleOf, type Tally } from './model.js';

const VERSION = 1;
const identities = z
  .string()
  .regex(/^\w+(?:\*\d+)?(?: \w+(?:\*\d+)?)*$/, 'expected identities such as “1kq9x2 7bz01*3”');
const schema = z.object({
  version: z.literal(VERSION),
  score: z.number(),
  files: z.record(z.string(), z.record(z.string(), identities)),
  shared: z.record(z.string(), z.object({ count: z.int().positive(), except: z.array(z.string()) })),
  anchors: z.record(z.string(), z.array(z.string())),
});

export function readBaseline(value: unknown): Baseline {
  if (isRecord(value) && typeof value.version === 'number' && value.version > VERSION)
    throw new UsageError(
      `it has format version ${value.version}, and this release reads ${VERSION}. Upgrade Answerwright.`,
    );
  const { score, files, shared, anchors } = parseWith(schema, value, []);
  const baseline = { ...emptyBaseline(score), anchors: new Map(Object.entries(anchors)) };
  for (const [key, { count, except }] of Object.entries(shared))
    baseline.shared.set(key, { count, except: new Set(except) });
  for (const [file, rules] of Object.entries(files)) {
    for (const [rule, listed] of Object.entries(rules)) {
      for (const [identity = '', count = '1'] of listed.split(' ').map((entry) => entry.split('*')))
        add(baseline.files, file, keyOf(rule, identity), Number(count));
    }
  }
  return baseline;
}

const sorted = <Value>(map: ReadonlyMap<string, Value>): [string, Value][] =>
  [...map].sort(([a], [b]) => compareText(a, b));

function byRule(tally: Tally): Record<string, string> {
  const rules = new Map<string, string[]>();
  for (const [key, count] of sorted(tally)) {
    const rule = ruleOf(key);
    const entry = key.slice(rule.length + 1) + (count > 1 ? `*${count}` : '');
    if (!rules.get(rule)?.push(entry)) rules.set(rule, [entry]);
  }
  return Object.fromEntries([...rules].map(([rule, entries]) => [rule, entries.join(' ')]));
}

function section<Value>(name: string, map: ReadonlyMap<string, Value>, show: (value: Value) => unknown): string {
  const lines = sorted(map).map(([key, value]) => `\n    ${JSON.stringify(key)}: ${JSON.stringify(show(value))}`);
  return `  "${name}": {${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}}`;
}

export function writeBaseline({ score, files, shared, anchors }: Baseline): string {
  const sections = [
    section('shared', shared, ({ count, except }) => ({ count, except: [...except].sort(compareText) })),
    section('files', files, byRule),
    section('anchors', anchors, (ids) => ids.toSorted(compareText)),
  ];
  return `{\n  "version": ${VERSION},\n  "score": ${score},\n${sections.join(',\n')}\n}\n`;
}
