import { auditSite } from '@answerwright/audit';
import { createSource } from '@answerwright/core/internal';
import { NOW } from './lint.js';
import { project } from './project.js';

export const SITE = 'https://tidewater.example';

/** A whole page around a body. */
export function page(body = '', head = '') {
  return `<!doctype html>\n<html lang="en"><head>${head}</head>\n<body>${body}</body></html>`;
}

/** Audits files as a built folder. Each finding also gets `text`, the source that it covers. */
export async function auditFiles(files, options = {}) {
  const report = await auditSite('.', { cwd: project(files), site: SITE, now: NOW, ...options });
  const findings = report.findings.map((finding) => {
    const source = createSource(
      finding.file,
      typeof files[finding.file] === 'string' ? files[finding.file] : '',
      'html',
    );
    return { ...finding, text: source.text.slice(source.offsetAt(finding.start), source.offsetAt(finding.end)) };
  });
  return { ...report, findings };
}
