// For sibling packages only. Nothing here is promised to users.
export { printable } from './code-frame.js';
export { createReport } from './report.js';
export { applyBaseline, type Coverage, pruneBaseline, updateBaseline } from './baseline/compare.js';
export type { Baseline } from './baseline/model.js';
export { readBaseline, writeBaseline } from './baseline/text.js';
export { atPlaces, placesOf, withFindings } from './narrow.js';
export { formatHtml } from './html/format-html.js';
export { linkModules } from './html/link-modules.js';
export { htmlPage } from './html/shell.js';
export type { StatedFact } from './html/view.js';
