import type { Report } from '../report.js';
import { createFingerprinter } from './fingerprints.js';
import { jsonText } from './json-text.js';
import { alsoAt, lastLineOf } from './places.js';

const SEVERITIES = { error: 'major', warning: 'minor', info: 'info' };

/** A GitLab Code Quality report. GitLab keeps one issue per fingerprint, and compares branches by them. */
export function formatGitlab({ findings }: Report): string {
  const fingerprintOf = createFingerprinter();
  return jsonText(
    findings.map((finding) => ({
      description: [finding.message, finding.help, ...alsoAt(finding)].join(' '),
      check_name: finding.rule,
      fingerprint: fingerprintOf(finding),
      severity: SEVERITIES[finding.severity],
      location: { path: finding.file, lines: { begin: finding.start.line, end: lastLineOf(finding) } },
    })),
  );
}
