import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { escapeHtml } from '@answerwright/core/internal';
import type { Report } from '../report.js';
import { pack } from './browser/packing.js';
import { linkModules } from './link-modules.js';
import { REPORT_CSS } from './report-css.js';
import { htmlPage } from './shell.js';
import { type HtmlOptions, viewOf } from './view.js';

/** A report as one HTML file that makes no request. The same input gives the same bytes. */
export function formatHtml(report: Report, options: HtmlOptions = {}): string {
  const view = viewOf(report, options);
  const { score, errors, warnings, infos, files } = view.summary;
  return htmlPage({
    title: `${view.name}: Answerwright report`,
    // Some CI servers show artifacts with scripts blocked. The script replaces this.
    main: [
      `<div class="heading"><h1>${escapeHtml(view.name)}</h1></div>`,
      `<p>Score ${score}, grade ${view.grade}. Pages: ${files}. Errors: ${errors}. Warnings: ${warnings}. Infos: ${infos}.</p>`,
      '<p class="muted">The details need JavaScript. If they do not appear, save this file and open it in a browser.</p>',
    ].join(''),
    footer: 'The score sums up the findings. It does not predict rankings or citations.',
    css: REPORT_CSS,
    script: linkModules(join(dirname(fileURLToPath(import.meta.url)), 'browser'), 'main.js'),
    data: pack(view),
  });
}
