export { type FormatOptions, formatReport, type ReportFormat } from './formats/format-report.js';
export { formatPretty, type PrettyOptions } from './pretty.js';
export type { PageReport, Report } from './report.js';
export type { AgentAccess, PageAudit, PageCheck, Verdict } from './page-audit.js';
