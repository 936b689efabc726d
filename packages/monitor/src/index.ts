export type { Answer } from './answer.js';
export type { MonitorReport } from './report/model.js';
export { monitorReport } from './report/monitor-report.js';
export type { MonitorReportOptions, OwnPage } from './report/options.js';
export { openStore, type Store } from './store/store.js';
export { runMonitor, type RunOptions } from './run/run.js';
export type { RunCounts, RunSummary } from './run/summary.js';
export { readAnswers } from './import/read-answers.js';
export { formatDashboard } from './dashboard/format-dashboard.js';
export {
  type ExtractedFact,
  type Extraction,
  type ExtractionOptions,
  type ExtractionReport,
  testExtraction,
} from './extraction/extraction.js';
