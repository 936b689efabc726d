export { formatPretty, type PrettyOptions } from './pretty.js';
export type { PageReport, Report } from './report.js';
