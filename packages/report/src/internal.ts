// For sibling packages only. Nothing here is promised to users.
export { printable } from './code-frame.js';
export { createReport } from './report.js';
