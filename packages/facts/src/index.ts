export * from './pure.js';
export { loadRecord } from './record/load-record.js';
