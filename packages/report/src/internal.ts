// For sibling packages only. Nothing here is promised to users.
export { printable } from './code-frame.js';
export { createReport } from './report.js';
export { applyBaseline, type Coverage, pruneBaseline, updateBaseline } from './baseline/compare.js';
export type { Baseline } from './baseline/model.js';
export { readBaseline, writeBaseline } from './baseline/text.js';
export { identityOf } from './identity.js';
export { atPlaces, placesOf, withFindings } from './narrow.js';
export { escapeHtml } from './html/escape.js';
export { formatHtml } from './html/format-html.js';
export { linkModules } from './html/link-modules.js';
export { htmlPage, type Shell } from './html/shell.js';
export type { StatedFact } from './html/view.js';
