import { createHash } from 'node:crypto';
import type { Finding } from '@answerwright/core';
import { identityOf } from '../identity.js';

/**
 * Gives each finding of one report a fingerprint that no other has, and that outlasts what its identity outlasts. Equal
 * findings in one file are told apart by their order.
 */
export function createFingerprinter(): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return (finding) => {
    const key = JSON.stringify([finding.file.replace(/^https?:\/\/[^/]+/, ''), finding.rule, identityOf(finding)]);
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return createHash('sha256').update(`${key}${count}`).digest('hex').slice(0, 32);
  };
}
