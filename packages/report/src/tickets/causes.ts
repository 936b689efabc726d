import type { Finding } from '@answerwright/core';
import { groupBy } from '@answerwright/core/internal';
import { identityOf } from '../identity.js';
import { placesOf } from '../narrow.js';

/** What one person mends in one go. */
export interface Cause {
  /** Names no file, so it outlasts a rename and the mending of some of its places. */
  key: string;
  findings: [Finding, ...Finding[]];
  files: string[];
  /** For a wrong value. A fact that is not public has no `expected`, since more people read issues than the record. */
  fact?: { path: string; expected: string | undefined };
  owners: string[];
}

/** The owners of a finding's file. */
export type OwnersOf = (file: string) => readonly string[];

const MAX_OWNERS = 3;

function textIn({ data }: Finding, name: string): string | undefined {
  const value = data?.[name];
  return typeof value === 'string' && value.trim() ? value : undefined;
}

function factOf(finding: Finding): Cause['fact'] {
  const path = ['fact-stale', 'fact-mismatch'].includes(finding.rule) ? textIn(finding, 'fact') : undefined;
  if (!path) return undefined;
  return { path, expected: finding.data?.public === false ? undefined : textIn(finding, 'expected') };
}

/** Issues store these keys: do not change them. */
function keyOf(finding: Finding): string {
  const fact = factOf(finding);
  // With the value in the key, the next change of a price is a new cause.
  if (fact) return `fact ${fact.path} ${fact.expected ?? ''}`;
  const subject = textIn(finding, 'fact') ?? textIn(finding, 'entity');
  if (subject) return `${finding.rule} ${subject} ${textIn(finding, 'reviewed') ?? ''}`;
  // Some rules put a whole site's pages in one finding, whose target is merely the first of them.
  const target = textIn(finding, 'target');
  const named = target && finding.message.includes(target) ? `“${target}”` : finding.message;
  return `${finding.rule} ${identityOf({ file: finding.file, message: named })}`;
}

/** The record's owner, or else those who own most of the files. */
function ownersOfCause(findings: readonly Finding[], files: readonly string[], ownersOf: OwnersOf): string[] {
  const recorded = findings.flatMap((finding) => textIn(finding, 'owner') ?? []);
  const counts = new Map<string, number>();
  for (const owner of recorded.length > 0 ? recorded : files.flatMap(ownersOf))
    counts.set(owner, (counts.get(owner) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_OWNERS)
    .map(([owner]) => owner);
}

export function causesOf(all: readonly Finding[], ownersOf: OwnersOf = () => []): Cause[] {
  return [...groupBy(all, keyOf)].map(([key, findings]) => {
    const files = [...new Set(findings.flatMap(placesOf).map(({ file }) => file))];
    return { key, findings, files, fact: factOf(findings[0]), owners: ownersOfCause(findings, files, ownersOf) };
  });
}
